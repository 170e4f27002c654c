:- encoding(utf8).
:- module(reanalysis, [reanalysed/2]).
/** <module> Nouns that act as predicates

News and reference prose leave out 하다 and the copula. The phrases before such a noun show it.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module(predicates, [copula/1]).

reanalysed(Terminals0, Terminals) :- reanalysed(Terminals0, [], Terminals).

reanalysed([], _, []).
reanalysed([Terminal|Later], Earlier, Terminals) :-
    (   has(Terminal, category, noun), predicate_use(Terminal, Earlier, Later, New) -> true ; New = [Terminal] ),
    append(New, Rest, Terminals),
    reanalysed(Later, [Terminal|Earlier], Rest).

% 활주로에 추락 후, "after crashing on the runway"; and a headline's 새 정책을 발표.
predicate_use(Noun, [Previous|_], Later, [Predicate]) :-
    has(Noun, kind, common), has(Noun, marker, Marker), has(Previous, marker, case(Slot)), Slot \== 의,
    has(Noun, word, Word), atom_concat(Word, 하, Key), senses(Key, [verb], Senses), Senses = [Sense|_],
    (   compound(Marker), arg(1, Marker, Meaning),
        memberchk(Meaning-Link, [after-after, before-before, right_after-right_after, at_the_time_of-when, among-during, during-during])
    ->  sense_slot(Sense, Slot, _, _), Ending = link(Link)
    ;   Marker == none, has(Noun, focus, []),
        (   Later == [] -> Ending = final(statement, written)
        ;   has(Noun, comma), sense_slot(Sense, Slot, _, _), Ending = link(and)
        )
    ),
    set(Noun, [category=predicate, word=Key, senses=Senses, operators=[], ending=Ending, marker=none, focus=[]], Verb),
    unset(Verb, kind, Predicate).

% X는 작은 섬으로, …: "X is a small island, and …".
predicate_use(Noun, Earlier, [_|_], [Complement, Copula]) :-
    has(Noun, marker, Marker), memberchk(Marker, [case(로), relation(as)]), has(Noun, comma), has(Noun, focus, []),
    has(Noun, senses, [Sense|_]), \+ sense_is_any(Sense, [reason, direction]),
    open_topic(Earlier),
    unset(Noun, comma, Plain), set(Plain, [marker=complement], Complement), copula(Be),
    carry([span, last], Noun, terminal{category:predicate, word:이, senses:[Be], operators:[], ending:link(moreover),
                                       marker:none, focus:[], comma:true}, Verb),
    has(Noun, last, At), set(Verb, [at=At], Copula).

open_topic([Terminal|Earlier]) :-
    (   has(Terminal, marker, none), holds(Terminal, focus, topic) -> true
    ;   \+ ( has(Terminal, ending, link(_)), has(Terminal, comma) ), open_topic(Earlier)
    ).
