:- encoding(utf8).
:- module(grmt_candidate, [treated/3, candidate/3, marked_text/3]).
/** <module> ALMT: the translation candidate

Word treatment is done once. Selection, addition and ordering are done again for each repair.
*/
:- use_module('../meaning/features').
:- use_module('../thai/spelling').
:- use_module(addition).
:- use_module(constraints).
:- use_module(lookup).
:- use_module(ordering).
:- use_module(restructuring).
:- use_module(selection).
:- use_module(slots).

%!  treated(+Text, +Frame, -Treated) is det.
%   Word treatment: the English frame with its constraints, and every Thai word for each of its own.
treated(Text, Frame, Treated) :-
    constrained(en, th, Frame, Constrained), looked_up(Constrained, Found),
    restructured(Text, Found, Treated).

%!  candidate(+Treated, +Repairs, -Candidate) is det.
%   Candidate has its `text` and `items`, the `spans` of its words, its `frame` with every choice, and
%   Repairs.
candidate(Treated, Repairs, candidate{text:Text, items:Items, spans:Spans, frame:Frame, repairs:Repairs}) :-
    selected(Repairs, Treated, Selected),
    with_additions(Repairs, Selected, Added),
    slotted(Added, Frame),
    ordered(Frame, Items),
    spelled(Items, Text, Spans).

%!  marked_text(+Candidate, +Ids, -Text) is det.
%   The word for each of these nodes is written *so.
marked_text(Candidate, Ids, Text) :-
    has(Candidate, items, Items0), foldl(starred, Ids, Items0, Items), spelled(Items, Text, _).

starred(Id, Items0, Items) :-
    (   append(Before, [word(Thai, Id, own)|After], Items0)
    ->  append(Before, [opening(*), word(Thai, Id, own)|After], Items)
    ;   Items = Items0
    ).
