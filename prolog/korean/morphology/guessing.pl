:- encoding(utf8).
:- module(korean_guessing, [guess/4]).
/** <module> Error recovery: edges for what is in no entry

As in KEMTS, what is left when a postposition or an ending is taken off is supposed to be a noun
or a stem. A guess costs less when its syllables are typical of foreign words, and when the tagger
sees a word there.
*/
:- use_module(inventory).
:- use_module(jamo).
:- use_module(vocabulary).
:- set_prolog_flag(optimise, true).

%!  guess(+Run, +Stems, +Vote, -Edge) is nondet.
guess(Run, _, Vote, From-edge(To, Word, Word, Cost, [morpheme(Key, Tag, Key, [guessed])])) :-
    atom_chars(Run, Syllables),
    suffix_from(Syllables, 0, Start, Ahead),
    priced_prefix(Ahead, 0, 0, Length, Spelling, After),
    once(( Start =:= 0 ; Length > 1, Length < 9 )),
    sub_atom(Run, Start, Length, _, Key),
    \+ free_word(Key, 'NNG', _, _),
    \+ free_word(Key, 'NNP', _, _),
    End is Start + Length,
    Own is max(145, 72 + Spelling),
    noun_guess(Vote, Start-End, Key, Own, Suggested, Cost),
    (   After = [Next|_], memberchk(Next, [하, 한, 할, 해, 했, 함, 합, 되, 된, 될, 돼, 됐, 적]),
        Suggested == 'NNP'
    ->  Tag = 'NNG'
    ;   Tag = Suggested
    ),
    From is 2 * Start,
    To is 2 * End,
    Word = m(Tag, Key, guessed).
guess(_, Stems, Vote, From-edge(To, m(Tag, Key, guessed), stem(Base, either, Key), Cost, [Morpheme])) :-
    member(stem(From, To, Key, Base, Class), Stems),
    stem_guess(Vote, From, Key, Class, Tag, Cost),
    \+ predicate_stem(Key, _, _, _),
    (   Class == any -> Notes = [guessed] ; Notes = [guessed, conj(Class)] ),
    Morpheme = morpheme(Key, Tag, Key, Notes).

suffix_from(Syllables, Start, Start, Syllables).
suffix_from([_|Syllables], At, Start, Ahead) :-
    Next is At + 1,
    suffix_from(Syllables, Next, Start, Ahead).

priced_prefix([Syllable|Ahead], Length0, Cost0, Length, Cost, After) :-
    spelling_cost(Syllable, Own),
    Length1 is Length0 + 1,
    Cost1 is Cost0 + Own,
    (   Length = Length1, Cost = Cost1, After = Ahead
    ;   priced_prefix(Ahead, Length1, Cost1, Length, Cost, After)
    ).

spelling_cost(Syllable, Cost) :-
    (   guessed_syllable_cost(Syllable, Listed)
    ->  Cost = Listed
    ;   coda(Syllable, Coda), memberchk(Coda, ['', ㄱ, ㄴ, ㄹ, ㅁ, ㅂ, ㅅ, ㅇ])
    ->  Cost = 46
    ;   Cost = 70
    ).

noun_guess(none, Start-End, _, Cost, Tag, Cost) :-
    (   End - Start > 2 -> Tag = 'NNP' ; Tag = 'NNG' ).
noun_guess(vote(Tokens, _), Start-End, Key, Own, Tag, Cost) :-
    (   memberchk(token(Start, End, [_-Voted]), Tokens),
        guessed_tag(Voted, Tag0),
        \+ free_word(Key, _, _, _)
    ->  Tag = Tag0, Cost is min(Own, 140 + 4 * (End - Start))
    ;   nouns_between(Tokens, Start, End)
    ->  Tag = 'NNP', Cost = Own
    ;   Tag = 'NNP', Cost is Own + 35
    ).

guessed_tag('NNG', 'NNG').
guessed_tag('NNP', 'NNP').
guessed_tag('XR', 'NNG').
guessed_tag('MAG', 'MAG').

nouns_between(_, End, End) :- !.
nouns_between(Tokens, Start, End) :-
    memberchk(token(Start, Next, [_-Tag]), Tokens),
    Next =< End,
    memberchk(Tag, ['NNG', 'NNP', 'NNB', 'NR', 'NP', 'IC', 'XSN', 'MAG', 'MM']),
    nouns_between(Tokens, Next, End).

stem_guess(vote(_, Morphemes), _, Key, _, Tag, 150) :-
    memberchk(Key-Tag, Morphemes),
    memberchk(Tag, ['VV', 'VA']).
stem_guess(none, 0, Key, Class, 'VV', Cost) :-
    memberchk(Class, [any, regular]),
    atom_chars(Key, Syllables),
    last(Syllables, Last),
    \+ coda(Last, ㅆ),
    length(Syllables, Length),
    Cost is 125 + 45 * Length.
