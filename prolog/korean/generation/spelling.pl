:- encoding(utf8).
:- module(korean_spelling, [spelled/2]).
/** <module> From morphemes to spaced text

An item is Key/Tag, stem(Key, Notes), bracket(Open, Text), or within(Quotations), which opens and
closes quotation marks until what follows is in just those. A tag says whether a space comes first.
*/
:- use_module('../morphology/jamo', [coda/2]).
:- use_module('../morphology/synthesis').

%!  spelled(+Items, -Text:string) is det.
spelled(Items, Text) :-
    phrase(marked(Items, []), Marked), once(elided(Marked, Morphemes)),
    spaced(Morphemes, Words), maplist(synthesise, Words, Forms),
    atomic_list_concat(Forms, ' ', Atom), atom_string(Atom, Text).

marked([], Open) --> moved(Open, []).
marked([within(Span)|Items], Open) --> !, moved(Open, Span), marked(Items, Span).
marked([Item|Items], Open) --> item(Item), marked(Items, Open).

item(Key/Tag) --> morpheme(Key, Tag, []).
item(stem(Key, Notes)) --> morpheme(Key, 'VV', Notes).
item(bracket(Open, Text)) -->
    { memberchk(Open-Close, ['('-')', '['-']', '（'-'）']),
      atomic_list_concat([Open, Text, Close], Bracket) },
    morpheme(Bracket, bracket, []).

morpheme(Key, Tag, Notes) --> [morpheme(Key, Tag, Key, Notes)].

moved(Span, Span) --> !.
moved([Quotation|Outer], Span) -->
    { \+ memberchk(Quotation, Span) }, !,
    { Quotation = _-Kind, marks(Kind, _, Close) }, morpheme(Close, 'SS', []), moved(Outer, Span).
moved(Open, [_-Kind|Outer]) --> moved(Open, Outer), { marks(Kind, Mark, _) }, morpheme(Mark, 'XPN', []).

marks(double, '“', '”').
marks(single, '‘', '’').
marks(opening, '“', '').
marks(closing, '', '”').
marks(title, '《', '》').

% 말다 loses its ㄹ in a command. After a closing mark, the copula's 이 is dropped by the sound before it.
elided([Link, morpheme(말, 'VV', _, _), morpheme(Key, 'EF', _, _)|Morphemes0],
       [Link, morpheme(Short, 'VV', Short, [])|Morphemes]) :-
    Link = morpheme(지, _, _, _), atom_concat(어, Rest, Key), !, atom_concat(마, Rest, Short),
    elided(Morphemes0, Morphemes).
elided([Last, Mark, Copula, Ending|Morphemes0], [Last, Mark|Morphemes]) :-
    Mark = morpheme(_, Tag, _, _), memberchk(Tag, ['SS', bracket]), Copula = morpheme(_, 'VCP', _, _),
    Ending = morpheme(_, _, Key, _), sub_atom(Key, 0, 1, _, 라),
    Last = morpheme(_, _, Word, _), sub_atom(Word, _, 1, 0, Syllable), coda(Syllable, ''),
    !,
    elided([Ending|Morphemes0], Morphemes).
elided([Morpheme|Morphemes0], [Morpheme|Morphemes]) :- elided(Morphemes0, Morphemes).
elided([], []).

spaced([], []).
spaced([First|Morphemes], [[First|Bound]|Words]) :- bound(Morphemes, First, Bound, Rest), spaced(Rest, Words).

bound([Next|Morphemes], morpheme(_, Before, _, _), [Next|Bound], Rest) :-
    Next = morpheme(_, Tag, _, _), ( Before == 'XPN' ; leans_back(Tag) ), !,
    bound(Morphemes, Next, Bound, Rest).
bound(Rest, _, [], Rest).

leans_back(Tag) :- memberchk(Tag, ['VCP', 'SF', 'SP', 'SS', bracket]), !.
leans_back(Tag) :- member(Start, ['J', 'E', 'XS']), sub_atom(Tag, 0, _, _, Start), !.
