:- encoding(utf8).
:- module(rule_reference, [rule_reference/0]).
/** <module> Prints docs/rules.md from the rules themselves

    kemts debug tools/rule_reference.pl -g rule_reference > docs/rules.md
*/
:- use_module('../prolog/korean/parser').

%!  rule_reference is det.
rule_reference :-
    forall(member(Line,
                  [ '# The Korean parse rules', '',
                    'The type of the current node selects a partition, and the first of its rules whose conditions hold',
                    'fires. Each example makes its rule fire. [Debugging the parser](debugging.md) explains the notation,',
                    'and `kemts debug -g \'show_rule(object)\'` prints a rule with its conditions.', '',
                    'This page is made by `kemts debug tools/rule_reference.pl -g rule_reference > docs/rules.md`.'
                  ]),
           writeln(Line)),
    rule_sets(RuleSets),
    findall(Partition-(RuleSet:Name),
            ( member(RuleSet, RuleSets), RuleSet:rule_text(Name, Partition, _, _, _, _, _) ), Rules),
    keysort(Rules, Sorted),
    group_pairs_by_key(Sorted, Partitions),
    maplist(print_partition, Partitions),
    print_conditions.

print_partition(Partition-Rules) :-
    findall(Link, ( member(RuleSet:_, Rules), source_link(RuleSet, Link) ), Repeated),
    list_to_set(Repeated, Links),
    atomic_list_concat(Links, ' and ', Sources),
    format('~n## Partition `~w`~n~nIn ~w.~n~n| rule | purpose | example | actions |~n|---|---|---|---|~n',
           [Partition, Sources]),
    maplist(print_rule, Rules).

source_link(Module, Link) :-
    module_property(Module, file(File)),
    file_base_name(File, Name),
    format(atom(Link), '[~w](../prolog/korean/rules/~w)', [Name, Name]).

print_rule(RuleSet:Name) :-
    once(RuleSet:rule_text(Name, _, Kind, Purpose, Example, _, Actions)),
    (   Kind == recovery -> Note = ' (recovery)' ; Note = '' ),
    term_variables(Actions, Variables),
    maplist(=('$VAR'('_')), Variables),
    format('| `~w`~w | ~w | ~w | `~W` |~n',
           [Name, Note, Purpose, Example, Actions, [numbervars(true), spacing(next_argument)]]).

print_conditions :-
    source_link(korean_conditions, Link),
    format('~n## Conditions~n~nIn ~w. See there for those with no note.~n~n', [Link]),
    format('| condition | note |~n|---|---|~n'),
    module_property(korean_conditions, file(File)),
    module_property(korean_conditions, exports(Exports)),
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), definitions(In, Definitions), close(In)),
    msort(Exports, Sorted),
    forall(( member(Name/Arity, Sorted), functor(Head, Name, Arity), memberchk(Head-Note, Definitions) ),
           format('| `~W` | ~w |~n', [Head, [numbervars(true), spacing(next_argument)], Note])).

% Each clause's head, with its variables as they are written, and the PlDoc comment above it.
definitions(In, Definitions) :-
    read_term(In, Clause, [variable_names(Names), comments(Comments)]),
    (   Clause == end_of_file
    ->  Definitions = []
    ;   maplist([Name='$VAR'(Name)]>>true, Names),
        ( Clause = (Written :- _) -> true ; Written = Clause ),
        Written =.. [Functor|Arguments], maplist(parameter, Arguments, Parameters), Head =.. [Functor|Parameters],
        findall(Line, comment_line(Comments, Line), Lines),
        atomic_list_concat(Lines, ' ', Note),
        Definitions = [Head-Note|Later],
        definitions(In, Later)
    ).

parameter(Argument, Parameter) :-
    (   subsumes_term('$VAR'(_), Argument) -> Parameter = Argument
    ;   subsumes_term([_|_], Argument) -> Parameter = '$VAR'('Nodes')
    ;   Parameter = '$VAR'('_')
    ).

comment_line(Comments, Text) :-
    member(_-Comment, Comments),
    sub_string(Comment, 0, _, _, "%!"),
    split_string(Comment, "\n", "", Lines),
    member(Line, Lines),
    string_concat("%   ", Text, Line).
