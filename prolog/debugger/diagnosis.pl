:- encoding(utf8).
:- module(debugger_diagnosis, [print_why_not/3, rule_names/1]).
/** <module> Questions about the rules, which the console and the debugger both ask
*/
:- use_module('../korean/analysis').
:- use_module('../korean/parser').
:- use_module('../wasp/trace').
:- use_module('../wasp/why_not').
:- use_module(labels).

%!  print_why_not(+RuleName, +Text, +Options) is det.
%   The rule, and what became of it at each step of Text's parse.
print_why_not(Name, Text, Options) :-
    rule_sets(RuleSets),
    named_rule(RuleSets, Name, Rule),
    text_words(Text, Options, Words),
    word_terminals(Words, Options, Plain),
    labelled(Words, Plain, Terminals),
    parse_terminals(Terminals, _, Steps),
    !,
    print_rule(Rule),
    nl,
    print_legend,
    print_verdicts(RuleSets, Rule, Steps).

%!  rule_names(-Names) is det.
%   In the order in which they are tried.
rule_names(Names) :-
    rule_sets(RuleSets),
    findall(Name, ( member(RuleSet, RuleSets), RuleSet:rule_text(Name, _, _, _, _, _, _) ), Names).
