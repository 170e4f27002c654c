:- encoding(utf8).
:- module(restructuring_aspect, [keep_and_stop/4, since/4, perfect/4]).
/** <module> Aspect that Korean shows by an adverb or a postposition
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 계속 읽다 is "continue to read", and 그만 울어 is "stop crying".
keep_and_stop(_, _, Clause0, Clause) :-
    class_of(Clause0, action), parts(Clause0, Parts0), select(Adverb, Parts0, Parts),
    has(Adverb, role, adverb), has(Adverb, word, Word), has(Clause0, operators, Operators0),
    (   memberchk(Word, [계속, 계속해서]) -> Operator = continue
    ;   Word == 그만, \+ memberchk(past, Operators0), Operator = stop
    ),
    subtract(Operators0, [progressive, not], Operators1),
    ( Operators1 == Operators0 ; \+ memberchk(not, Operators0) ), !,
    (   selectchk(passive, Operators1, Outer) -> Operators = [passive, Operator|Outer]
    ;   Operators = [Operator|Operators1]
    ),
    set(Clause0, [operators=Operators, parts=Parts], Clause).

% 2004년 이후 with something that still goes on is "since", with the perfect.
since(_, _, Clause0, Clause) :-
    take_part(after, Clause0, Start, Clause1), \+ class_of(Start, time_unit),
    has(Clause0, operators, Operators0),
    (   last(Operators0, progressive) -> append(Operators0, [perfect], Operators)
    ;   memberchk(continuative, Operators0), Operators = Operators0
    ),
    set(Start, [role=since], Since), add_part(Since, Clause1, Clause2),
    set(Clause2, [operators=Operators], Clause).

% 아직 오지 않았다: "has not come yet".
perfect(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, operators, Operators0), \+ has(Clause0, tense_carried),
    append(Inner, [past], Operators0), subtract(Inner, [not, passive, honorific, completive], []),
    part(Clause0, Role, Part), ( Role == since ; has(Part, word, Word), in_group(Word, perfect_adverb) ), !,
    append(Inner, [perfect], Operators), set(Clause0, [operators=Operators], Clause).
