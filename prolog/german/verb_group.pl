:- encoding(utf8).
:- module(german_verb_group, [verb_chain/2, verb_group/5, auxiliaries/2]).
/** <module> Tense, voice and modals

The verbs of a clause govern each other in a chain: the finite one, and then the others from the last to the
first. "wird gebaut werden können" is werden, können, werden, bauen: will, can, passive, and the verb.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/senses').
:- use_module(lexicon).
:- use_module('rules/conditions').

%!  verb_chain(+Clause, -Verbs) is det.
verb_chain(Clause, Verbs) :-
    findall(Verb, ( child(Clause, finite, Verb) ; child(Clause, verb, Verb) ), Found),
    (   Found = [Modal|_], embedded(Clause), select(Have, Found, Others), word(Have, haben), Have \== Modal,
        \+ holds(Have, inflections, infinitive)
    ->  Verbs = [Have|Others]
    ;   Verbs = Found
    ).

%!  auxiliaries(+Chain, -Auxiliaries) is det.
auxiliaries([Verb, Next|Verbs], [Verb|More]) :- auxiliary(Verb, Next, _), !, auxiliaries([Next|Verbs], More).
auxiliaries(_, []).

%!  verb_group(+Chain, -Verb, -Operators, -Tense, -Governed) is det.
%   Governed is the chain that Verb itself governs, as in "lässt bauen". Tense is `none` with no finite verb.
%   The present perfect is the everyday past.
verb_group([First|Verbs], Verb, Operators, Tense, Governed) :-
    operators([First|Verbs], Verb, All, Governed),
    (   \+ finite_tense(First, _) -> Tense = none, Operators = All
    ;   finite_tense(First, past) -> Tense = past, Operators = All
    ;   All = [perfect|Operators] -> Tense = past
    ;   Tense = present, Operators = All
    ).

finite_tense(Verb, Tense) :-
    has(Verb, role, finite),
    (   member(Own, [present, past, subjunctive]), holds(Verb, inflections, Own-_) -> Tense = Own
    ;   Tense = present
    ).

operators([Auxiliary, Next|Verbs], Verb, Operators, Governed) :-
    auxiliary(Auxiliary, Next, Own), !, operators([Next|Verbs], Verb, More, Governed),
    append(Own, More, Operators).
operators([Verb|Governed], Verb, Operators, Governed) :- unreal(Verb, [], Operators).

unreal(Verb, Operators0, Operators) :-
    ( finite_tense(Verb, subjunctive) -> Operators = [would|Operators0] ; Operators = Operators0 ).

auxiliary(Verb, Next, Operators) :-
    word(Verb, Word), has(Next, inflections, Inflections),
    (   Word == werden, memberchk(participle, Inflections),
        \+ ( memberchk(infinitive, Inflections), takes_sein(Next) )
    ->  unreal(Verb, [passive], Operators)
    ;   table_row(german_modal(Word, Present, Past, Subjunctive)), \+ memberchk(zu, Inflections)
    ->  ( finite_tense(Verb, Tense) -> true ; Tense = present ),
        memberchk(Tense-Operator, [present-Present, past-Past, subjunctive-Subjunctive]),
        Operators = [Operator]
    ;   memberchk(Word, [haben, sein]), Inflections == [zu]
    ->  ( Word == haben -> Operators = [have_to] ; Operators = [can, passive] )
    ;   Word == haben -> unreal(Verb, [perfect], Operators)
    ;   Word == sein
    ->  ( takes_sein(Next) -> unreal(Verb, [perfect], Operators) ; unreal(Verb, [passive], Operators) )
    ).

% With any other verb, sein and a participle are the passive of a state.
takes_sein(Verb) :-
    has(Verb, senses, [Sense|_]),
    ( sense_feature(Sense, intr) ; sense_is_any(Sense, [go, come, leave, rise, fall, become, die, occur]) ),
    !.
