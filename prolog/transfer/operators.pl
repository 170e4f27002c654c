:- encoding(utf8).
:- module(transfer_operators, [verb_chain/6]).
/** <module> Tense, aspect, modality and negation as English auxiliaries
*/
:- use_module('../lexicon', [english_operator/2, in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').

%!  verb_chain(+Clause, +Verb, +Operators, -Chain, -Tense, -Adverbs) is det.
%   Verb is the main verb's base form. Operators are innermost first, and Chain outermost first.
verb_chain(Clause, Verb0, Operators0, Chain, Tense, Adverbs) :-
    linking_verb(Verb0, Operators0, Verb, Operators1),
    convlist(expressed(Clause, Verb, Operators1), Operators1, Operators2),
    ( has(Clause, tense_carried) -> Supposed = Operators2 ; unrealised(Operators2, Supposed) ),
    presumed(Clause, Supposed, Realised),
    tense(Realised, Clause, Tense, Operators3),
    conditional(Operators3, Operators4),
    idiomatic(Operators4, Operators),
    foldl(outer_elements, Operators, [verb([Verb], none)], Elements),
    partition(is_adverb, Elements, Marked, Chain),
    findall(Adverb, member(adverb(Adverb), Marked), Adverbs).

is_adverb(adverb(_)).

outer_elements(Operator, Inner, Elements) :-
    once(english_operator(Operator, Own)), append(Own, Inner, Elements).

% Some operators replace the "be" of an adjective.
linking_verb(be, [Operator|Operators], Verb, Operators) :-
    memberchk(Operator-Verb, [inchoative-become, eventual-become, look-look, feel-be]), !.
linking_verb(become, Operators, be, Operators) :- Operators = [Modal|_], memberchk(Modal, [can, may]), !.
linking_verb(go, Operators, be, Operators) :-
    member(Operator, [experience, ever, never]), memberchk(Operator, Operators), !.
linking_verb(Verb, Operators, Verb, Operators).

% An operator that English would not express here is dropped.
expressed(Clause, Verb, Operators, progressive, progressive) :-
    !,
    \+ in_group(Verb, stative), \+ append([can|_], [progressive|_], Operators), \+ class_of(Clause, relate),
    \+ in_group(Verb, seldom_progressive),
    \+ ( memberchk(passive, Operators), \+ has(Clause, voiceless),
         ( class_in(Clause, [use, cognition, happening, communication]) ; memberchk(not, Operators) ) ).
expressed(_, Verb, _, eventual, come_to) :-
    !, memberchk(Verb, [know, believe, understand, like, love, think, realize]).
expressed(Clause, be, Operators, will, _) :-       % 아마 … 일 것이다 is a guess at what is so
    \+ memberchk(past, Operators), sense_has(Clause, copula), part(Clause, adverb, Adverb),
    has(Adverb, word, Word), memberchk(Word, [아마, 아마도]), !, fail.
expressed(Clause, know, Operators, will, _) :-
    has(Clause, word, Word), memberchk(Word, [알, 모르]),
    \+ ( part(Clause, subject, Subject), \+ has(Subject, word, 나) ), \+ memberchk(eventual, Operators), !,
    fail.
expressed(Clause, Verb, Operators, resultative, Operator) :-
    !,
    \+ memberchk(passive, Operators), \+ in_group(Verb, stative),
    (   in_group(Verb, posture) -> Operator = progressive
    ;   class_in(Clause, [handling, making]), Operator = passive
    ).
expressed(Clause, _, Operators, anterior, past) :- !,
    (   memberchk(passive, Operators) -> true
    ;   \+ is_adjective(Clause), \+ sense_has(Clause, copula), \+ class_of(Clause, state)
    ).
expressed(_, Verb, Operators, intend, want) :- ( Verb == try ; append(_, [intend, not|_], Operators) ), !.
expressed(_, _, Operators, intend, going_to) :- last(Operators, intend), !.
expressed(_, _, Operators, habitual, used_to) :- last(Operators, past), \+ memberchk(not, Operators), !.
expressed(Clause, _, _, Operator, _) :-
    memberchk(Operator, [habitual, often, sometimes, usually]), part(Clause, adverb, Adverb),
    class_of(Adverb, frequency), !, fail.
expressed(Clause, _, Operators, can, _) :-             % 인정받지 못했다 is only "was not recognized"
    append(_, [can, not, past], Operators), sense_has(Clause, light_verb(받)), !, fail.
expressed(Clause, _, _, have_no_choice, bound) :-
    class_in(Clause, [happening, quality]), !.
expressed(Clause, _, _, continuative, _) :-            % 이주해 오다 says which way
    class_in(Clause, [go, come, carry, send, enter]), \+ part(Clause, duration, _),
    \+ part(Clause, since, _), !, fail.
expressed(_, _, _, look, seem) :- !.
expressed(Clause, _, _, past, past) :-
    !, \+ ( plays(Clause, appearance), has(Clause, word, 생기) ),
    \+ ( has(Clause, word, Word), in_group(Word, state_in_past), \+ has(Clause, tense_carried) ).
expressed(_, _, _, Operator, Operator) :- english_operator(Operator, _), !.

% 갔어야 했다 is "should have gone", and 갈 수도 있었다 is "could have gone".
unrealised(Operators0, Operators) :-
    (   append(Inner, [past, past, should], Operators0) -> append(Inner, [past, should], Operators)
    ;   append(Inner, [Modal, past], Operators0), memberchk(Modal, [must, have_to]), memberchk(past, Inner)
    ->  append(Inner, [should], Operators)
    ;   append(Inner, [may, past], Operators0) -> append(Inner, [past, could], Operators)
    ;   Operators = Operators0
    ).

% With no condition, 갔을 것이다 is a guess at what did happen: "probably went".
presumed(Clause, Operators0, Operators) :-
    (   append(Inner, [past, will], Operators0), has(Clause, mood, statement), \+ memberchk(can, Inner),
        \+ ( part(Clause, link, Linked), ( operator(Linked, past) ; operator(Linked, could) ) )
    ->  (   part(Clause, adverb, Adverb), has(Adverb, word, Word),
            memberchk(Word, [아마, 아마도, 분명, 분명히, 틀림없이])
        ->  append(Inner, [past], Operators)
        ;   append(Inner, [past, probably], Operators)
        )
    ;   Operators = Operators0
    ).

% The outermost past is the tense. One under a modal is a perfect: "might have left".
tense(Operators0, Clause, Tense, Operators) :-
    (   append(Inner, [past|Outer], Operators0), forall(member(Operator, Outer), transparent(Operator))
    ->  exclude(==(past), Outer, Rest), append(Inner, Rest, Operators1),
        ( memberchk(continuative, Inner), \+ has(Clause, tense_carried) -> Tense = present ; Tense = past )
    ;   Tense = present, Operators1 = Operators0
    ),
    maplist(inner_past, Operators1, Operators).

transparent(Operator) :-
    memberchk(Operator, [past, not, reported, only, often, sometimes, usually, probably, rarely]).

inner_past(past, perfect) :- !.
inner_past(Operator, Operator).

% 었을 것이다 is "would have".
conditional(Operators0, Operators) :-
    (   memberchk(perfect, Operators0), append(Inner, [will], Operators0) -> append(Inner, [would], Operators)
    ;   Operators = Operators0
    ).

idiomatic([], []).
idiomatic([First, Second|Operators0], Operators) :-
    rewritten(First, Second, Replacement), !,
    append(Replacement, Operators0, Operators1),
    idiomatic(Operators1, Operators).
idiomatic([Operator|Operators0], [Operator|Operators]) :- idiomatic(Operators0, Operators).

rewritten(not, seem, [seem, not]).
rewritten(not, Operator, [Operator, not]) :-
    memberchk(Operator, [perfect, want, progressive, expected, likely, intended]).
rewritten(not, can, [not, may]).
rewritten(can, will, [can]).
rewritten(should, may, [want, may]).
rewritten(progressive, must, [must]).
rewritten(must, need, [need]).
rewritten(must, will, [should]).
rewritten(will, seem, [likely]).
rewritten(will, will, [will]).
rewritten(perfect, perfect, [perfect]).
rewritten(continuative, progressive, [progressive, perfect]).
rewritten(continuative, perfect, [perfect]).
