:- encoding(utf8).
:- module(grmt_slots, [slotted/2, slot_parts/3]).
/** <module> Where each part of a phrase goes

th/order.tsv gives each part a slot, by the first row whose condition it meets. ordering.pl has the
order of the slots. Within a slot parts keep the order of the source, except that what stood before a
noun is mirrored after it: a fat black cat is แมวสีดำอ้วน.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../thai/lexicon').
:- use_module(conditions).

%!  slotted(+Frame0, -Frame) is det.
%   Each part has its `slot`.
slotted(Frame0, Frame) :- each_node(node_slot, Frame0, Frame).

node_slot(Node0, Node) :-
    has(Node0, above, Above), has(Above, type, Type),
    once(( slot(Type, Condition, Slot0), meets(Node0, Condition) )),
    (   Slot0 == after, Type == clause, after_tail(Node0, Above) -> Slot = tail ; Slot = Slot0 ),
    set(Node0, [slot=Slot], Node).

% What follows a linked clause or an aside does not move back across it.
after_tail(Node, Clause) :-
    part(Clause, link, Link), precedes(Clause, Link), precedes(Link, Node), !.

%!  slot_parts(+Node, +Slot, -Parts) is det.
slot_parts(Node, Slot, Parts) :-
    parts(Node, All), include(in_slot(Slot), All, Found),
    (   memberchk(Slot, [compound, adjective, description])
    ->  partition(is_before(Node), Found, Before, After), reverse(Before, Mirrored),
        append(Mirrored, After, Parts)
    ;   Parts = Found
    ).

in_slot(Slot, Part) :- has(Part, slot, Slot).
is_before(Head, Part) :- precedes(Part, Head).
