:- encoding(utf8).
:- module(grmt_candidate, [treated/2, candidate/3]).
/** <module> ALMT: the translation candidate

Word treatment is done once. Selection, addition and ordering are done again for each repair.
*/
:- use_module('../thai/spelling').
:- use_module(addition).
:- use_module(constraints).
:- use_module(lookup).
:- use_module(ordering).
:- use_module(selection).
:- use_module(slots).

%!  treated(+Frame, -Treated) is det.
%   Word treatment: the English frame with its constraints, and every Thai word for each of its own.
treated(Frame, Treated) :-
    constrained(en, th, Frame, Constrained), looked_up(Constrained, Treated).

%!  candidate(+Treated, +Repairs, -Candidate) is det.
%   Candidate has its `text`, the `spans` of its words, its `frame` with every choice, and Repairs.
candidate(Treated, Repairs, candidate{text:Text, spans:Spans, frame:Frame, repairs:Repairs}) :-
    selected(Repairs, Treated, Selected),
    with_additions(Repairs, Selected, Added),
    slotted(Added, Frame),
    ordered(Frame, Items),
    spelled(Items, Text, Spans).
