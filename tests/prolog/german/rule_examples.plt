:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/german/analysis').

:- begin_tests(german_rule_examples).

example(Name, Example) :-
    german_rule_sets(RuleSets),
    member(RuleSet, RuleSets),
    RuleSet:rule_text(Name, _, _, _, Example, _, _).

test(each_example_makes_its_rule_fire, forall(example(Name, Example))) :-
    analyse_german(Example, [], Analysis),
    get_dict(steps, Analysis, Steps),
    findall(Rule, member(step(_:Rule, _), Steps), Fired),
    assertion(memberchk(Name, Fired)).

test(no_two_rules_share_a_name, Names == Distinct) :-
    findall(Name, example(Name, _), Listed),
    msort(Listed, Names),
    sort(Listed, Distinct).

:- end_tests(german_rule_examples).
