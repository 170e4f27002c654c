:- encoding(utf8).
:- module(readings, [chosen_readings/2, set_phrases/2]).
/** <module> One reading for each word

Morphology ranks a word's readings by its neighbours. Case frames know more: they settle 하늘을 나는
here, and rival stems such as 듣다 and 들다 are both kept until the arguments are known.
*/
:- use_module('../../meaning/senses').
:- use_module('../unknown_words', [surely_foreign/1]).
:- use_module(glossary_terms, [has_glossary_predicate/1]).
:- use_module(homographs).
:- use_module(name_words).
:- use_module(short_pronouns).
:- use_module(slips).
:- use_module(stream).

%!  chosen_readings(+Analysed, -Words) is det.
%   Each word(Place, Form, Readings) becomes word(Place, Form, Morphemes).
chosen_readings(Analysed, Words) :-
    chosen_readings(Analysed, [], Chosen), without_slips(Chosen, Corrected),
    with_name_words(Corrected, Words).

chosen_readings([], _, []).
chosen_readings([word(Place, Form, Readings)|Later], Earlier, [word(Place, Form, Morphemes)|Words]) :-
    Readings = [reading(_, Best)|Rivals],
    (   likelier_reading(Form, Readings, Earlier, Later, Likelier)
    ->  Chosen = Likelier
    ;   as_pronoun(Form, Best, Earlier, Later, Pronoun)
    ->  Chosen = Pronoun
    ;   Best = [morpheme(_, 'NP', _, _), morpheme(_, Tag, _, _)|_], Tag \== 'JKS', Later == [],
        Earlier = [Previous|_], last(Previous, morpheme(_, 'JKS', _, _)),
        Previous = [morpheme(_, 'NNG', Noun, _)|_], first_sense(Noun, [noun], Sense),
        \+ sense_is(Sense, agent), member(reading(_, Rival), Rivals), Rival = [morpheme(_, 'VV', _, _)|_]
    ->  Chosen = Rival
    ;   Best = [morpheme(_, 'NNB', _, _), morpheme(_, 'JX', _, _)],
        Later = [word(_, _, [reading(_, [morpheme(_, 'NNP', _, _)|_])|_])|_], first_sense(Form, [noun], _)
    ->  Chosen = [morpheme(Form, 'NNG', Form, [])]
    ;   sub_atom(Form, 0, _, _, 지어), Best = [morpheme(지, _, _, _)|_],      % 지다 would contract to 져
        member(reading(_, Rival), Rivals), Rival = [morpheme(_, _, 짓, _)|_]
    ->  Chosen = Rival
    ;   member(reading(_, Rival), Rivals), better_known(Rival, Best, Earlier)
    ->  Chosen = Rival
    ;   Rivals \== [], \+ has_stem(Best),
        member(reading(_, Rival), Rivals), needed_as_verb(Rival, Best, Earlier, Later)
    ->  Chosen = Rival
    ;   Best = [morpheme(_, 'IC', _, _)|_], Earlier = [Previous|_], last(Previous, morpheme(_, Tag, _, _)),
        postposition_tag(Tag), member(reading(_, Rival), Rivals), has_stem(Rival)
    ->  Chosen = Rival
    ;   Chosen = Best
    ),
    with_rival_stems(Chosen, Readings, Morphemes),
    chosen_readings(Later, [Morphemes|Earlier], Words).

% 불로 is a known noun with its postposition sooner than an unknown one, and 400여대 holds a counter.
better_known([morpheme(_, Tag, Noun, _), morpheme(_, Particle, _, _)|_],
             [morpheme(_, Guess, Unknown, _)|After], _) :-
    memberchk(Guess, ['NNG', 'NNP']), noun_tag(Tag), postposition_tag(Particle), only_punctuation(After),
    \+ first_sense(Unknown, [noun, name, pron, adv, bound, counter], _),
    first_sense(Noun, [noun, name, pron], Sense),
    ( sense_part(Sense, name) -> atom_length(Noun, Length), Length > 1, \+ sense_is(Sense, personal_name)
    ; Guess == 'NNG' ).
better_known([morpheme(_, 'SN', _, _), morpheme(여, _, _, _), morpheme(_, _, Counter, _)|_],
             [morpheme(_, 'SN', _, _), morpheme(Noun, 'NNG', _, _)|_], _) :-
    atom_concat(여, Counter, Noun).
better_known([morpheme(하나, _, _, _)], [morpheme(하, 'VV', _, _), morpheme(나, 'EC', _, _)], [Previous|_]) :-
    last(Previous, morpheme(_, 'JKS', _, _)).
better_known([morpheme(_, 'VV', _, _)|_], [morpheme(나, 'NP', _, _), morpheme(서, _, _, _)|_], _).

only_punctuation(Morphemes) :- forall(member(morpheme(_, Tag, _, _), Morphemes), punctuation_tag(Tag)).

has_stem(Morphemes) :- member(morpheme(_, Tag, _, _), Morphemes), stem_tag(Tag), !.

stem_tag(Tag) :- memberchk(Tag, ['VV', 'VA', 'VX', 'VCP', 'XSV', 'XSA']).

% An adnominal verb is needed where a phrase before it could not be the next predicate's: that one
% has its own phrase of the same case, or a topic after the subject. So it is after an adverb.
needed_as_verb([morpheme(_, 'VV', _, _), morpheme(_, 'ETM', _, _)], _, Earlier, [Next|_]) :-
    Next = word(_, _, [reading(_, [morpheme(_, Tag, _, _)|Following])|_]),
    noun_tag(Tag),
    last(Following, morpheme(_, _, Own, _)),
    waiting_case(Earlier, Case),
    memberchk(Case-Own, [를-를, 가-는, 가-가, 를-가]).

needed_as_verb([morpheme(_, 'VV', _, _), morpheme(_, 'ETM', _, _)], [morpheme(_, 'NNG', _, _)],
               [[morpheme(_, Tag, Key, _)]|_], [Next|_]) :-
    ( Tag == 'MAG' -> true ; first_sense(Key, [adv], Sense), sense_is(Sense, when) ),
    Next = word(_, _, [reading(_, [morpheme(_, 'NNG', _, _)|_])|_]).

needed_as_verb([morpheme(_, 'VV', _, _), morpheme(_, 'ETM', _, _)], [morpheme(_, 'MM', 온, _)], [Previous|_],
               _) :-
    last(Previous, morpheme(_, Tag, _, _)), memberchk(Tag, ['JKB', 'EC']).

waiting_case([Morphemes|Earlier], Case) :-
    \+ has_stem(Morphemes),
    last(Morphemes, morpheme(_, Tag, Key, _)),
    (   memberchk(Tag, ['JKS', 'JKO']) -> Case = Key
    ;   Tag \== 'JKG', Tag \== 'MM', waiting_case(Earlier, Case)
    ).

with_rival_stems([morpheme(Form, Tag, Key, Notes)|Rest], Readings, [Stem|Rest]) :-
    memberchk(Tag, ['VV', 'VA']),
    maplist([morpheme(_, _, K, _), K]>>true, Rest, Keys),
    findall(m(Other, OtherTag, Other, 0, OtherNotes),
            ( member(reading(_, [morpheme(_, OtherTag, Other, OtherNotes)|Others]), Readings),
              memberchk(OtherTag, ['VV', 'VA']), Other-OtherNotes \== Key-Notes,
              maplist([morpheme(_, _, K, _), K]>>true, Others, Keys) ),
            Rivals),
    Rivals \== [],
    !,
    Stem = morpheme(Form, Tag, Key, [rivals(Rivals)|Notes]).
with_rival_stems(Morphemes, _, Morphemes).

%!  set_phrases(+Words0, -Words) is det.
%   Words that the dictionary lists as one adverb, greeting, determiner or term become one morpheme.
set_phrases(Words0, Words) :- set_phrases(Words0, [], Words).

set_phrases([], _, []).
set_phrases(Words0, Before, [word(Place, Form, Morphemes)|Words]) :-
    Words0 = [word(_, Form, _)|_],
    (   set_phrase(Words0, Before, Place, Morphemes, Rest)
    ->  true
    ;   Words0 = [word(Place, _, Morphemes)|Rest]
    ),
    set_phrases(Rest, Morphemes, Words).

set_phrase(Words, Before, Place, [morpheme(Key, Tag, Key, [from(First)])|After], Rest) :-
    Words = [word(First, _, _)|_],
    front(Words, 0, Count, Front, Forms, [End], [word(Place, Form, Morphemes)|Rest]),
    phrase_end(Form, Morphemes, Count, End, After, Parts),
    atomic_list_concat(Forms, Key),
    first_sense(Key, Parts, Sense),
    sense_part(Sense, Part),
    ( Count > 0, Part \== adv -> spaced(Sense) ; true ),
    stands_alone(Part, Sense, Count, Morphemes, Before, After, Rest),
    \+ ( Part == intj, has_glossary_predicate([word(Place, Form, Morphemes)|Front]) ),
    memberchk(Part-Tag, [adv-'MAG', intj-'IC', det-'MM', noun-'NNG', name-'NNP', pron-'NP']),
    !.

% A foreign name is listed as one word, and is often written as several: 뉴 사우스 웨일스.
spaced(Sense) :- sense_feature(Sense, words(_)), !.
spaced(Sense) :- sense_part(Sense, name), sense_key(Sense, Key), \+ atom_length(Key, 2), surely_foreign(Key).

% Up to three words and their forms, the most first.
front([Word|Words], Before, Count, [Word|Front], [Form|Forms], Tail, Rest) :-
    Before < 3, Word = word(_, Form, _), Next is Before + 1,
    front(Words, Next, Count, Front, Forms, Tail, Rest).
front(Rest, Count, Count, [], Tail, Tail, Rest).

% The last word of a phrase is whole but for its punctuation, or is a noun with its postpositions.
phrase_end(Form, Morphemes, Count, End, Marks, [adv, intj, det, pron]) :-
    final_marks(Morphemes, Body, Marks),
    ( Count =:= 0 -> Body = [_, _|_] ; true ),
    (   Marks == [] -> End = Form
    ;   maplist(arg(1), Marks, Forms), atomic_list_concat(Forms, Punctuation),
        atom_concat(End, Punctuation, Form)
    ).
phrase_end(Form, Morphemes, 0, End, [Particle], [adv]) :-
    Morphemes = [_, morpheme(_, 'JKB', 로, _), Particle], Particle = morpheme(Own, 'JX', _, _),
    atom_concat(End, Own, Form).
phrase_end(_, [morpheme(Noun, Tag, _, _)|After], Count, Noun, After, [noun, name, pron]) :-
    Count > 0, noun_tag(Tag),
    \+ ( After = [morpheme(_, Next, _, _)|_], stem_tag(Next), Next \== 'VCP' ).

final_marks([], [], []).
final_marks([Morpheme|Morphemes], Body, Marks) :-
    final_marks(Morphemes, Body0, Marks0),
    (   Body0 == [], Morpheme = morpheme(_, Tag, _, _), punctuation_tag(Tag)
    ->  Body = [], Marks = [Morpheme|Marks0]
    ;   Body = [Morpheme|Body0], Marks = Marks0
    ).

stands_alone(intj, _, _, _, Before, Marks, Rest) :-
    ( Marks \== [] ; Rest == [] ),
    ( last(Before, morpheme(_, Tag, _, _)) -> ( punctuation_tag(Tag) ; Tag == 'IC' ) ; true ), !.
stands_alone(pron, Sense, 0, _, _, [], [_|_]) :- sense_role(Sense, indefinite).
stands_alone(det, Sense, _, _, _, [], [word(_, _, [morpheme(_, Tag, _, _)|_])|_]) :-
    Tag \== 'NNB', sense_key(Sense, Key), \+ atom_length(Key, 1).
stands_alone(adv, Sense, Count, Morphemes, Before, _, Rest) :-
    ( last(Before, morpheme(_, Previous, _, _)) -> true ; Previous = 'SF' ),
    Morphemes = [morpheme(_, _, _, Notes)|_],
    (   Count > 0
    ->  \+ memberchk(Previous, ['ETM', 'JKG', 'MM', 'SN']), \+ Morphemes = [morpheme(_, _, 못, _)]
    ;   memberchk(morpheme(_, 'EC', 게, _), Morphemes)
    ->  (   memberchk(conj(ㅎ), Notes) -> true
        ;   \+ ( Rest = [word(_, _, [morpheme(_, _, Next, _)|_])|_], memberchk(Next, [하, 되, 만들]) )
        )
    ;   has_stem(Morphemes)
    ->  Rest \== [],
        (   memberchk(Previous, ['SF', 'SP']) -> true
        ;   \+ sense_is(Sense, connective),
            (   Morphemes = [_, _, _|_]
            ;   Morphemes = [morpheme(_, _, Stem, _)|_], atom_length(Stem, 3), Previous \== 'JKO'
            )
        )
    ;   \+ memberchk(Previous, ['ETM', 'JKG', 'MM', 'SN']),
        (   noun_tag(Previous)
        ->  Morphemes = [morpheme(_, _, Noun, _)|_], memberchk(Noun, [처음, 최초, 마지막, 실제])
        ;   true
        ),
        \+ ( last(Morphemes, morpheme(_, Last, _, _)), memberchk(Last, ['JKS', 'JKO', 'JKG', 'ETM']) ),
        \+ Morphemes = [_, morpheme(_, 'JX', 는, _)],
        \+ ( Rest = [word(_, _, [morpheme(_, _, Verb, _)|_])|_], memberchk(Verb, [대하, 관하, 비하, 의하]) )
    ).
stands_alone(Part, _, Count, _, _, _, _) :- memberchk(Part, [noun, name, pron]), Count > 0.
