:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/grmt/loop').

:- begin_tests(repair_loop).

% A candidate is a number, and its cost is how far it is from Goal.
distance(Goal, Candidate, _{differences:[], cost:Cost}) :-
    get_dict(text, Candidate, Number), Cost is abs(Goal - Number).

stepped(Steps, Candidate, _, step(Step), _{text:Next}) :-
    get_dict(text, Candidate, Number), member(Step, Steps), Next is Number + Step.

outcome(Goal, Steps, Best, Tried) :-
    repair_loop(distance(Goal), stepped(Steps), _{text:0}, Round, Rounds),
    Best = Round.candidate.text,
    findall(Text-Kept, ( member(Each, Rounds), Text = Each.candidate.text, Kept = Each.kept ), Tried).

test(a_candidate_that_agrees_is_left_alone, Tried == [0-true]) :- outcome(0, [1], 0, Tried).

test(a_worse_candidate_is_not_kept, Tried == [0-true, -1-false, 1-true, 2-true]) :-
    outcome(2, [-1, 1], 2, Tried).

test(it_stops_when_nothing_new_is_left, Tried == [0-true, 2-true, 4-false]) :- outcome(3, [2, -2], 2, Tried).

test(it_stops_after_a_fixed_number_of_rounds, Best == 12) :- outcome(100, [1], Best, _).

:- end_tests(repair_loop).
