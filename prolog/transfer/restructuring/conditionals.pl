:- encoding(utf8).
:- module(restructuring_conditionals, [counterfactual/4, if_only/4]).
/** <module> Conditions that were not met
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 시간이 있었다면 갔을 텐데: "if I had had time, I would have gone".
counterfactual(_, _, Clause0, Clause) :-
    unreal(Clause0), take_part(link, Clause0, Condition0, Clause1), has(Condition0, ending, link(if)),
    ( operator(Clause0, would) -> true ; operator(Condition0, past) ), remote(Clause0, Condition0, Condition),
    add_part(Condition, Clause1, Clause).

% 내가 너라면: "if I were you, I would".
counterfactual(_, _, Clause0, Clause) :-
    has(Clause0, operators, Operators0), selectchk(will, Operators0, would, Operators),
    take_part(link, Clause0, Condition0, Clause1), has(Condition0, ending, link(if)),
    sense_has(Condition0, copula), part(Condition0, complement, Other), plays(Other, personal),
    part(Condition0, subject, _), set(Condition0, [subjunctive=true], Condition),
    add_part(Condition, Clause1, Clause2), set(Clause2, [operators=Operators], Clause).

% 그가 왔으면 좋았을 텐데: "I wish he had come".
if_only(main, _, Clause0, Clause) :-
    has(Clause0, word, 좋), unreal(Clause0), \+ part(Clause0, subject, _), \+ negated(Clause0),
    take_part(link, Clause0, Condition0, Clause1), has(Condition0, ending, link(if)),
    remote(Clause0, Condition0, Condition), set(Condition, [role=quotation, mood=statement], Wish),
    verb_sense(좋, [wish], want, Sense), unset(Clause1, understood, Clause2),
    set(Clause2, [sense=Sense, operators=[], tense=present, default_subject='I'], Clause3),
    add_part(Wish, Clause3, Clause).

unreal(Clause) :-
    has(Clause, operators, Operators),
    ( last(Operators, would) -> true ; append(_, [past, will], Operators) ).

% What might have been is a tense further back.
remote(Clause, Condition0, Condition) :-                % 그가 아니었다면: "if it had not been for him"
    sense(Condition0, sense(Key, verb, [be, slot(가, [], [])], Class, [copula])), negated(Condition0),
    parts(Condition0, [_]), !,
    set(Condition0, [sense=sense(Key, verb, [be, slot(가, [for], [])], Class, [it])], Lack),
    remote(Clause, Lack, Condition).
remote(Clause, Condition0, Condition) :-
    has(Condition0, operators, Operators0), subtract(Operators0, [past], Inner),
    (   \+ operator(Clause, past) -> append(Inner, [past], Operators)
    ;   append(Own, [can], Inner) -> append(Own, [perfect, could], Operators)
    ;   append(Inner, [perfect, past], Operators)
    ),
    set(Condition0, [operators=Operators], Condition).
