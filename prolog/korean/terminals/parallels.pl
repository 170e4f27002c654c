:- encoding(utf8).
:- module(parallels, [with_parallels/2]).
/** <module> Phrases that a repeated ending joins

기차든 버스든, 왜 왔는지 어디로 갔는지, 갈래 말래: no conjunction is written, and the last member is
marked as the others are.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').

%!  with_parallels(+Terminals0, -Terminals) is det.
with_parallels(Terminals0, Terminals) :- parallels(Terminals0, first, Terminals).

parallels([], _, []).
parallels([Which, Noun0|Later], Place, [Any, Noun|Terminals]) :-       % 어느 나라든: "any country"
    has(Which, category, determiner), has(Which, word, Word), memberchk(Word, [어느, 어떤, 어떠한, 무슨]),
    has(Noun0, marker, Marker0),
    (   memberchk(Marker0, [conjunction(whichever), conjunction(or)]), Marker = none,
        \+ ( Marker0 == conjunction(or), member(Next, Later), holds(Next, focus, also) )
    ;   holds(Noun0, focus, any), Marker = Marker0
    ),
    senses(아무, [det], Senses), Senses \== [], !,
    set(Which, [word=아무, senses=Senses], Any), set(Noun0, [marker=Marker, free_choice=true], Noun),
    parallels(Later, Place, Terminals).
parallels([Terminal0|Later], Place, [Terminal|Terminals]) :-
    (   has(Terminal0, marker, conjunction(whichever))
    ->  (   Place == later, \+ ( member(Other, Later), has(Other, marker, conjunction(whichever)) )
        ->  set(Terminal0, [marker=relation(whether)], Terminal)
        ;   set(Terminal0, [marker=conjunction(or)], Terminal)
        ),
        Next = later
    ;   Next = Place,
        ( has(Terminal0, comma), joined(Terminal0, Later, Joined) -> Terminal = Joined
        ; Terminal = Terminal0 )
    ),
    parallels(Later, Next, Terminals).

joined(Question0, Later, Question) :-
    has(Question0, ending, nominal(question)), has(Question0, marker, none),
    append(Between, [Next|_], Later), has(Next, ending, nominal(question)), !,
    ( member(Word, Between), asks(Word) -> Conjunction = and ; Conjunction = or ),
    unset(Question0, comma, Bare), set(Bare, [marker=conjunction(Conjunction)], Question).
joined(Question0, Later, Question) :-
    has(Question0, ending, final(Mood, Level)), last(Later, Last), has(Last, ending, final(Mood, Level)),
    holds(Last, stop, ?), has(Question0, operators, Operators), has(Last, operators, Operators),
    ( Mood \== any -> true ; has(Question0, word, Word), has(Last, word, Word) ),
    \+ ( member(Word, Later), asks(Word) ), set(Question0, [ending=link(or)], Question).

asks(Terminal) :-
    has(Terminal, senses, [Sense|_]),
    ( sense_role(Sense, wh) ; sense_template(Sense, [Word|_]), memberchk(Word, [why, how, when, where]) ), !.
