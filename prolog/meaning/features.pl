:- encoding(utf8).
:- module(features,
          [ has/2,                      % +Node, +Feature
            has/3,                      % +Node, +Feature, ?Value
            value/4,                    % +Node, +Feature, +Default, -Value
            holds/3,                    % +Node, +Feature, ?Member
            set/3,                      % +Node0, +Features, -Node
            unset/3,                    % +Node0, +Feature, -Node
            add/4,                      % +Node0, +Feature, +Members, -Node
            carry/4                     % +Features, +From, +Node0, -Node
          ]).
/** <module> Features of terminals, tree nodes, frames and English phrases

All four are dicts. Every phase reaches into them through these predicates.
*/

has(Node, Feature) :- get_dict(Feature, Node, _).

has(Node, Feature, Value) :- get_dict(Feature, Node, Value).

value(Node, Feature, Default, Value) :-
    (   get_dict(Feature, Node, Found) -> Value = Found ; Value = Default ).

%!  holds(+Node, +Feature, ?Member) is nondet.
%   Member is in the list that is Feature's value.
holds(Node, Feature, Member) :-
    get_dict(Feature, Node, List),
    (   ground(Member) -> memberchk(Member, List) ; member(Member, List) ).

%!  set(+Node0, +Features:list, -Node) is det.
%   Features is a list of Feature=Value.
set(Node0, Features, Node) :- put_dict(Features, Node0, Node).

unset(Node0, Feature, Node) :-
    (   del_dict(Feature, Node0, _, Without) -> Node = Without ; Node = Node0 ).

%!  add(+Node0, +Feature, +Members, -Node) is det.
%   Appends Members to the list that is Feature's value.
add(Node, _, [], Node) :- !.
add(Node0, Feature, Members, Node) :-
    value(Node0, Feature, [], Old),
    append(Old, Members, New),
    put_dict(Feature, Node0, New, Node).

%!  carry(+Features, +From, +Node0, -Node) is det.
%   Copies those of Features that From has.
carry([], _, Node, Node).
carry([Feature|Features], From, Node0, Node) :-
    (   get_dict(Feature, From, Value) -> put_dict(Feature, Node0, Value, Node1) ; Node1 = Node0 ),
    carry(Features, From, Node1, Node).

% The accessors are on every hot path, so the three plainest are compiled away.
:- multifile user:goal_expansion/2.
user:goal_expansion(Goal, Expanded) :-
    inline(Goal, Expanded),
    prolog_load_context(module, Module),
    predicate_property(Module:has(_, _), imported_from(features)).

inline(has(Node, Feature), get_dict(Feature, Node, _)).
inline(has(Node, Feature, Value), get_dict(Feature, Node, Value)).
inline(set(Node0, Features, Node), put_dict(Features, Node0, Node)).
