:- encoding(utf8).
:- module(grmt_loop, [repair_loop/5, no_repair/4, agreed/1]).
/** <module> Evaluate, repair and iterate, for any pair of languages

A candidate is a dict with its `text`, and whatever else its pair of languages needs to make it again.
An evaluation is a dict with `differences`, a list, and `cost`, a number that is 0 when the meanings agree.
*/
:- use_module('../meaning/features').

:- meta_predicate repair_loop(2, 4, +, -, -).

%!  repair_loop(:Evaluate, :Repair, +First, -Best, -Rounds) is det.
%   call(Evaluate, +Candidate, -Evaluation) reads a candidate back, and must succeed.
%   call(Repair, +Candidate, +Evaluation, -Change, -Repaired) gives on backtracking each repair that is
%   worth trying, the likeliest first. Change is any term that describes it.
%
%   A repair is kept only if it lowers the cost, and the next one starts from it. The loop stops when the
%   meanings agree, when no repair gives a new text, or after most_rounds/1. Each of Rounds is
%   round{candidate, evaluation, change, kept}. The first has the change `none`; Best is the last kept.
repair_loop(Evaluate, Repair, First, Best, [Round|Rounds]) :-
    once(call(Evaluate, First, Evaluation)),
    Round = round{candidate:First, evaluation:Evaluation, change:none, kept:true},
    has(First, text, Text), most_rounds(Limit),
    iterate(Evaluate, Repair, Round, [Text], Limit, Best, Rounds).

most_rounds(12).

iterate(Evaluate, Repair, Best0, Tried, Left0, Best, [Round|Rounds]) :-
    Left0 > 0, cost(Best0, Cost0), Cost0 > 0,
    has(Best0, candidate, Candidate0), has(Best0, evaluation, Evaluation0),
    call(Repair, Candidate0, Evaluation0, Change, Candidate),
    has(Candidate, text, Text), \+ memberchk(Text, Tried),
    !,
    once(call(Evaluate, Candidate, Evaluation)),
    Round = round{candidate:Candidate, evaluation:Evaluation, change:Change, kept:Kept},
    (   cost(Round, Cost), Cost < Cost0 -> Kept = true, Best1 = Round ; Kept = false, Best1 = Best0 ),
    Left is Left0 - 1,
    iterate(Evaluate, Repair, Best1, [Text|Tried], Left, Best, Rounds).
iterate(_, _, Best, _, _, Best, []).

cost(Round, Cost) :- has(Round, evaluation, Evaluation), has(Evaluation, cost, Cost).

%!  no_repair(+Candidate, +Evaluation, -Change, -Repaired) is failure.
%   The Repair of a loop that only evaluates.
no_repair(_, _, _, _) :- fail.

%!  agreed(+Rounds) is semidet.
%   The loop ended because the meanings agree.
agreed(Rounds) :- last(Rounds, Round), cost(Round, 0).
