:- encoding(utf8).
:- module(toy_grammar, []).
/** <module> The engine's diagnoses, on a grammar of no language
*/
:- use_module(library(plunit)).
:- use_module('../../../prolog/wasp/engine').
:- use_module('../../../prolog/wasp/notation').
:- use_module('../../../prolog/wasp/trace').
:- use_module('../../../prolog/wasp/why_not').

word(Node, Word) :- get_dict(word, Node, Word).

rule(twins, sentence, "Two alike.", example("a a"),
     if([word(next, Word), member(Wanted, [b, a]), Word == Wanted, word(second, Word)]),
     then([attach(twin), attach(twin)])).
rule(spin, sentence, "Takes nothing.", example("z"), if([word(next, z)]), then([create(group, empty)])).
rule(single, sentence, "Any word.", example("a"), if([]), then([create(group, main), attach(head)])).
rule(end, group, "A group is one word.", example("a"), if([]), then([drop, attach])).

input(Words, Terminals) :- findall(_{word:Word}, member(Word, Words), Terminals).

:- begin_tests(wasp_why_not).

test(verdict, [forall(member(Words-Rule-Wanted,
    [ [a, a]-twins-fires,
      [a, b]-twins-failed(word(second, a)),         % only after member/2 has been retried
      [a]-twins-failed(word(second, a)),
      [c, c]-twins-failed(c == b),
      [a, a]-single-preceded(toy_grammar:twins),
      [a]-end-inactive(group)
    ])), Verdict == Wanted]) :-
    input(Words, Terminals), start(Terminals, State),
    verdict([toy_grammar], toy_grammar:Rule, State, Verdict).

test(steps_tell_their_effects, Effects == [ 'c opens a new group, as main', 'c is complete: main of sentence',
                                            'a joins sentence, as twin; a joins sentence, as twin' ]) :-
    input([c, a, a], Terminals), parse([toy_grammar], Terminals, _, Steps),
    findall(Effect, ( member(Step, Steps), step_report(node_label, Step, Report), get_dict(effect, Report, Effect) ), Effects).

test(only_three_cells_are_shown, Buffer-More == [a, b, c]-true) :-
    input([a, b, c, d], Terminals), parse([toy_grammar], Terminals, _, [Step|_]),
    step_report(node_label, Step, Report), _{buffer:Buffer, more:More} :< Report.

test(a_loop_is_stopped, error(wasp(loop(toy_grammar:_)))) :-
    input([z], Terminals), parse([toy_grammar], Terminals, _, _).

test(a_misspelt_name_gets_a_suggestion, error(wasp(no_such_rule(twin, [twins])))) :-
    named_rule([toy_grammar], twin, _).

:- end_tests(wasp_why_not).
