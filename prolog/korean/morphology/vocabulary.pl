:- encoding(utf8).
:- module(korean_vocabulary,
          [ fetch_words/1,              % +Keys
            free_word/4,                % +Key, -Tag, -Cost, -Parts
            predicate_stem/4,           % +Key, -Tag, -Class, -Cost
            forget_words/0
          ]).
/** <module> What morphology needs to know of the lexicon's words

All the stretches of a word are asked for in one request, and each answer is boiled down to a tag
and a cost.
*/
:- use_module('../../lexicon/lookup').
:- use_module(inventory).

:- dynamic fetched/1, free_word/4, predicate_stem/4.

%!  forget_words is det.
%   Their entries go too, so that both come back in the same requests.
forget_words :-
    forget_entries,
    retractall(fetched(_)),
    retractall(free_word(_, _, _, _)),
    retractall(predicate_stem(_, _, _, _)).

%!  fetch_words(+Keys) is det.
%   Makes free_word/4 and predicate_stem/4 true of those Keys that are in the lexicon.
fetch_words(Keys) :-
    possible_keys(Keys, Possible),
    sort(Possible, Distinct),
    unfetched(Distinct, New),
    (   New == []
    ->  true
    ;   entries_of_keys(New, Entries),
        maplist(note_entry, Entries),
        forall(member(Key, New), assertz(fetched(Key)))     % last, in case of an interruption
    ).

unfetched([], []).
unfetched([Key|Keys], New) :-
    (   fetched(Key) -> New = Rest ; New = [Key|Rest] ),
    unfetched(Keys, Rest).

note_entry(entry(Key, PartOfSpeech, _, Class, Features)) :-
    tag(PartOfSpeech, Key, Class, Tag),
    (   memberchk(words(Words), Features)
    ->  note_term(Key, Tag, Words)
    ;   memberchk(Tag, ['VV', 'VA'])
    ->  note_stem(Key, Tag, Features)
    ;   free_word(Key, Tag, _, [Key])
    ->  true
    ;   cost(Key, Tag, Features, Cost),
        assertz(free_word(Key, Tag, Cost, [Key]))
    ).

%   A term of several nouns may be written as one word. Other phrases are left to their words.
note_term(Key, Tag, Words) :-
    (   memberchk(Tag, ['NNG', 'NNP']),
        \+ free_word(Key, _, _, _),
        \+ ( member(Word, Words),
             sub_atom(Word, _, 1, 0, Last), memberchk(Last, [의, 는, 은, 한, 된, 할]) )
    ->  assertz(free_word(Key, Tag, 150, Words))
    ;   true
    ).

note_stem(Key, Tag, Features) :-
    (   memberchk(conj(Class), Features) -> true ; Class = regular ),
    (   ( Key == 아니 ; predicate_stem(Key, Tag, Class, _) )
    ->  true
    ;   cost(Key, Tag, Features, Cost),
        assertz(predicate_stem(Key, Tag, Class, Cost))
    ).

tag(noun, _, _, 'NNG').
tag(name, _, _, 'NNP').
tag(verb, _, _, 'VV').
tag(adj, _, _, 'VA').
tag(adv, _, Class, Tag) :- ( Class == connective -> Tag = 'MAJ' ; Tag = 'MAG' ).
tag(intj, _, _, 'IC').
tag(det, _, _, 'MM').
tag(pron, _, _, 'NP').
tag(num, Key, _, Tag) :-
    (   listed_cost(Key, 'MM', _), \+ listed_cost(Key, 'NR', _) -> Tag = 'MM' ; Tag = 'NR' ).
tag(bound, _, _, 'NNB').
tag(counter, _, _, 'NNB').
tag(prefix, _, _, 'XPN').
tag(suffix, _, _, 'XSN').

cost(Key, Tag, Features, Cost) :-
    (   ( Tag == 'MAJ' -> listed_cost(Key, 'MAG', Cost) ; listed_cost(Key, Tag, Cost) )
    ->  true
    ;   memberchk(rank(Rank), Features)
    ->  ranked_cost(Rank, Tag, Ranked),
        (   memberchk(conj(Class), Features), Class \== regular
        ->  Usual is Ranked - 18        % ranks miss most uses of a stem that changes its shape
        ;   Usual = Ranked
        ),
        (   atom_length(Key, 1), short_word_cost(Tag, Least) -> Cost is max(Usual, Least)
        ;   Cost = Usual
        )
    ;   Cost = 90                       % the user's own word
    ).

%   Zipf's law. The closed classes all have rank 1.
ranked_cost(1, Tag, Cost) :-
    !,
    ( Tag == 'XSN' -> Cost = 72 ; Tag == 'XPN' -> Cost = 104 ; Cost = 92 ).
ranked_cost(Rank, Tag, Cost) :-
    (   Tag == 'IC' -> Extra = 15 ; Extra = 0 ),
    Cost is round(10 * log(10 * (Rank + 60))) + Extra.

%   A syllable's rank is often that of a commoner homograph.
short_word_cost('NNG', 95).
short_word_cost('NNP', 112).
short_word_cost('NNB', 98).
short_word_cost('NP', 110).
short_word_cost('MM', 108).
short_word_cost('MAG', 108).
short_word_cost('IC', 112).
short_word_cost('VV', 84).
short_word_cost('VA', 84).
