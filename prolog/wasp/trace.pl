:- encoding(utf8).
:- module(wasp_trace,
          [ step_report/3,              % :Label, +Step, -Report
            node_label/2,               % +Node, -Text
            print_legend/0,
            print_state/2,              % +Number, +State
            print_step/2,               % +Number, +Step
            print_tree/2                % +Node, +ChildrenFeature
          ]).
/** <module> A parse, told to a person

A state is printed on one line: the buffer, a bar, and the stack. `next` and `current` meet at the
bar, so a parse that reads from the end of its sentence shows the words in their written order.

A terminal is shown by its `label` feature, or else its `word`, and described by its `summary`.
*/
:- use_module('../meaning/features').
:- use_module(engine).

:- meta_predicate step_report(2, +, -).

%!  step_report(:Label, +Step, -Report:dict) is det.
%   What a step(Rule, State) saw and did. call(Label, Node, Text) names a node. The buffer is listed
%   from `next`, the stack from `current`, and `taken` has the buffer's cells that were attached.
step_report(Label, step(RuleSet:Name, State),
            _{rule:Name, kind:Kind, purpose:Purpose, partition:Partition, buffer:Buffer, more:More,
              stack:Stack, effect:Effect, taken:Taken}) :-
    active_partition(State, Partition),
    once(RuleSet:rule_text(Name, Partition, Kind, Purpose, _, _, _)),
    once(RuleSet:fires(Partition, State, Name, Actions)),
    state_labels(Label, State, Buffer, More, Stack),
    effects(Actions, Label, State, Effects, Taken),
    atomic_list_concat(Effects, '; ', Effect).

state_labels(Label, state(Nodes, Input), Buffer, More, Stack) :-
    (   Input = [Next, Second, Third, _|_]
    ->  Cells = [Next, Second, Third], More = true
    ;   Cells = Input, More = false
    ),
    maplist(Label, Cells, Buffer),
    maplist(stack_label(Label), Nodes, Stack).

stack_label(Label, Node, Text) :-
    has(Node, type, Type),
    (   has(Node, word)
    ->  call(Label, Node, Head), format(string(Text), '[~w ~w]', [Type, Head])
    ;   format(string(Text), '[~w]', [Type])
    ).

effects([], _, _, [], []).
effects([Action|Actions0], Label, State0, [Effect|Effects], Taken) :-
    once(effect([Action|Actions0], Done, State0, Format, Things, Cells)),
    maplist(thing_text(Label), Things, Texts),
    format(atom(Effect), Format, Texts),
    append(Cells, Later, Taken),
    append(Done, Actions, [Action|Actions0]),
    (   foldl(act, Done, State0, State)
    ->  effects(Actions, Label, State, Effects, Later)
    ;   Effects = [], Later = []
    ).

thing_text(Label, Thing, Text) :- ( is_dict(Thing) -> call(Label, Thing, Text) ; Text = Thing ).

effect([create(Type, Role), attach(head)|_], [_, _], state(_, [Next|_]),
       '~w opens a new ~w, as ~w', [Next, Type, Role], [Next]).
effect([drop, attach|_], [_, _], state([Current, Parent|_], _),
       '~w is complete: ~w of ~w', [Current, Role, Parent], []) :-
    has(Current, role, Role).
effect([attach(Role)|_], [_], state([Current|_], [Next|_]),
       '~w joins ~w, as ~w', [Next, Current, Role], [Next]).
effect([Action|_], [_], _, '~w', [Action], []).

%!  node_label(+Node, -Text) is det.
node_label(Node, Text) :-
    (   member(Feature, [label, word, type]), has(Node, Feature, Text) -> true ; Text = (?) ).

%!  print_legend is det.
print_legend :- print_row(step, '… third second next', 'current, and the stack under it').

%!  print_state(+Number, +State) is det.
print_state(Number, State) :-
    state_labels(node_label, State, Cells, More, Nodes),
    reverse(Cells, Written),
    (   More == true -> Shown = ['…'|Written] ; Shown = Written ),
    atomic_list_concat(Shown, ' ', Buffer),
    atomic_list_concat(Nodes, ' ', Stack),
    print_row(Number, Buffer, Stack).

%!  print_step(+Number, +Step) is det.
%   The state, and under it the active partition, the rule that fired and what it did.
print_step(Number, Step) :-
    Step = step(_, State),
    print_state(Number, State),
    step_report(node_label, Step, Report),
    _{partition:Partition, rule:Rule, kind:Kind, effect:Effect} :< Report,
    (   Kind == recovery -> Note = ' (recovery)' ; Note = '' ),
    format('      ~w: ', [Partition]),
    ansi_format([bold], '~w~w', [Rule, Note]),
    format(' → ~w~n', [Effect]).

print_row(Number, Buffer, Stack) :-
    atom_codes(Buffer, Codes),
    foldl(add_width, Codes, 0, Width),
    Padding is max(0, 26 - Width),
    format('~t~w~4|  ~*c~w ┃ ~w~n', [Number, Padding, 0'\s, Buffer, Stack]).

% The columns that a character takes on a terminal: East Asian letters two, Thai marks none.
add_width(Code, Width0, Width) :-
    (   member(Low-High-Own, [ 0x0E31-0x0E31-0, 0x0E34-0x0E3A-0, 0x0E47-0x0E4E-0, 0x2E80-0xA4CF-2,
                               0xAC00-0xD7A3-2, 0xF900-0xFAFF-2, 0xFF01-0xFF60-2 ]),
        between(Low, High, Code)
    ->  Width is Width0 + Own
    ;   Width is Width0 + 1
    ).

%!  print_tree(+Node, +ChildrenFeature) is det.
print_tree(Node, Feature) :- print_tree(Node, Feature, '', '').

print_tree(Node, Feature, Lead, Indent) :-
    findall(Text, heading_part(Node, Text), Texts),
    atomic_list_concat(Texts, ' ', Heading),
    format('~w~w~n', [Lead, Heading]),
    value(Node, Feature, [], Children),
    forall(append(_, [Child|Later], Children),
           (   ( Later == [] -> Branch = '└─ ', Rail = '   ' ; Branch = '├─ ', Rail = '│  ' ),
               atom_concat(Indent, Branch, ChildLead),
               atom_concat(Indent, Rail, ChildIndent),
               print_tree(Child, Feature, ChildLead, ChildIndent)
           )).

heading_part(Node, Text) :- has(Node, role, Role), Role \== root, format(atom(Text), '~w:', [Role]).
heading_part(Node, Type) :- has(Node, type, Type).
heading_part(Node, Text) :- has(Node, word), node_label(Node, Text).
heading_part(Node, Text) :- has(Node, summary, Summary), format(atom(Text), ' (~w)', [Summary]).
