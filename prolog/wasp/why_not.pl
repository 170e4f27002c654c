:- encoding(utf8).
:- module(wasp_why_not,
          [ named_rule/3,               % +RuleSets, +Name, -Rule
            verdict/4,                  % +RuleSets, +Rule, +State, -Verdict
            print_verdict/3,            % +RuleSets, +Rule, +State
            print_verdicts/3,           % +RuleSets, +Rule, +Steps
            print_rule/1                % +Rule
          ]).
/** <module> Why a rule did not fire

A rule's conditions are run again, one more at a time, until they fail.
*/
:- use_module('../meaning/features').
:- use_module(engine).
:- use_module(notation).
:- use_module(trace).

%!  named_rule(+RuleSets, +Name, -Rule) is det.
%   Rule is the first of that name to be tried.
%   @error wasp(no_such_rule(Name, LikeIt))
named_rule(RuleSets, Name, Rule) :-
    must_be(atom, Name),
    (   rule_of(RuleSets, Name, Rule)
    ->  true
    ;   findall(Other, ( rule_of(RuleSets, Other, _), alike(Name, Other) ), Like),
        throw(error(wasp(no_such_rule(Name, Like)), _))
    ).

rule_of(RuleSets, Name, RuleSet:Name) :-
    member(RuleSet, RuleSets),
    RuleSet:rule_text(Name, _, _, _, _, _, _).

alike(Name, Other) :- ( sub_atom(Other, _, _, _, Name) ; dwim_match(Name, Other) ), !.

%!  verdict(+RuleSets, +Rule, +State, -Verdict) is det.
%   Verdict is `fires`, inactive(Partition) where the rule is of another partition, failed(Condition)
%   with what the conditions before it bound, or preceded(Other) where another rule comes first.
verdict(RuleSets, RuleSet:Name, State, Verdict) :-
    once(RuleSet:rule_text(Name, Partition, _, _, _, Conditions, _)),
    (   \+ active_partition(State, Partition)
    ->  Verdict = inactive(Partition)
    ;   failing(RuleSet, Conditions, State, Condition)
    ->  Verdict = failed(Condition)
    ;   matching_rule(RuleSets, State, First, _), First \== RuleSet:Name
    ->  Verdict = preceded(First)
    ;   Verdict = fires
    ).

failing(RuleSet, Conditions, State, Condition) :-
    append(Before, [Condition|_], Conditions),
    \+ hold(RuleSet, [Before, Condition], State),
    !,
    once(hold(RuleSet, Before, State)).

hold(RuleSet, Conditions, State) :- condition_goal(Conditions, State, Goal), call(RuleSet:Goal).

%!  print_verdicts(+RuleSets, +Rule, +Steps) is det.
%   The verdict at each step at which the rule's partition was active.
print_verdicts(RuleSets, RuleSet:Name, Steps) :-
    once(RuleSet:rule_text(Name, Partition, _, _, _, _, _)),
    findall(Number, ( nth1(Number, Steps, step(_, State)), active_partition(State, Partition) ), Numbers),
    (   Numbers == []
    ->  format('~w was never tried: the partition ~w was never active.~n', [Name, Partition])
    ;   forall(( member(Number, Numbers), nth1(Number, Steps, step(_, State)) ),
               ( print_state(Number, State), print_verdict(RuleSets, RuleSet:Name, State) ))
    ).

%!  print_verdict(+RuleSets, +Rule, +State) is det.
print_verdict(RuleSets, Rule, State) :-
    verdict(RuleSets, Rule, State, Verdict),
    told(Verdict, Rule, State).

told(fires, _:Name, _) :- format('      ~w fires.~n', [Name]).
told(preceded(_:Other), _:Name, _) :-
    format('      ~w matches, but ~w comes first.~n', [Name, Other]).
told(inactive(Partition), _:Name, State) :-
    active_partition(State, Active),
    format('      ~w is not tried: its partition is ~w, and the active one is ~w.~n', [Name, Partition, Active]).
told(failed(Condition), RuleSet:Name, State) :-
    format('      ~w fails at ~@~n', [Name, print_plain(Condition)]),
    forall(detail(Condition, RuleSet, State, Part, Outcome),
           format('        ~@ ~w~n', [print_plain(Part), Outcome])),
    forall(mentioned_cell(Condition, Cell), print_cell(Cell, State)).

detail(either(Alternatives), RuleSet, State, Part, fails) :-
    member(Alternative, Alternatives),
    (   is_list(Alternative) -> failing(RuleSet, Alternative, State, Part) ; Part = Alternative ).
detail(not(Condition), RuleSet, State, Part, holds) :-
    (   Condition = either(Alternatives) -> true ; Alternatives = [Condition] ),
    once(( member(Part, Alternatives), hold(RuleSet, Part, State) )).

mentioned_cell(Condition, Cell) :-
    member(Cell, [next, second, third, current, parent, higher]),
    once(( sub_term(Part, Condition), Part == Cell )).

print_cell(Cell, State) :-
    (   cell(Cell, State, Node)
    ->  node_label(Node, Label),
        findall(Note, note(Node, Note), Notes),
        atomic_list_concat([Label|Notes], ', ', Text),
        format('        ~w is ~w~n', [Cell, Text])
    ;   format('        ~w is empty~n', [Cell])
    ).

note(Node, Summary) :- has(Node, summary, Summary).
note(Node, Note) :- has(Node, role, Role), format(atom(Note), 'role ~w', [Role]).
note(Node, Note) :-
    holds(Node, children, Child), has(Child, role, Role), format(atom(Note), '~w filled', [Role]).

%!  print_rule(+Rule) is det.
%   Its place, purpose, conditions and actions.
print_rule(RuleSet:Name) :-
    once(RuleSet:rule_text(Name, Partition, Kind, Purpose, Example, Conditions, Actions)),
    rule_place(RuleSet:Name, File, Line),
    format('~w ~w, in the partition ~w (~w:~w)~n  ~w~n  example  ~w~n',
           [Kind, Name, Partition, File, Line, Purpose, Example]),
    \+ \+ ( numbervars(Conditions-Actions, 0, _, [singletons(true)]),
            forall(nth1(Place, Conditions, Condition),
                   (   ( Place == 1 -> Word = if ; Word = and ),
                       format('  ~w~t~11|~@~n', [Word, print_plain(Condition)])
                   )),
            format('  then     ~@~n', [print_plain(Actions)]) ).

print_plain(Term) :-
    \+ \+ ( numbervars(Term, 0, _, [singletons(true)]),
            write_term(Term, [quoted(true), numbervars(true), spacing(next_argument)]) ).

:- multifile prolog:error_message//1.
prolog:error_message(wasp(no_such_rule(Name, Like))) -->
    [ 'No rule is named ~w'-[Name] ],
    (   { Like == [] } -> [] ; { atomic_list_concat(Like, ', ', Names) }, [ '; there is ~w'-[Names] ] ).
