:- encoding(utf8).
:- module(korean_parser,
          [ parse_terminals/3,          % +Terminals, -Tree, -Steps
            rule_sets/1,                % -Modules
            add_rule_set/1,             % +Module
            remove_rule_set/1,          % ?Module
            recovered/1                 % +Steps
          ]).
/** <module> The Korean grammar on WASP

Terminals stream through the buffer from the end of the sentence to its beginning.
*/
:- use_module('../wasp/engine').
:- use_module(rules/sentence).
:- use_module(rules/noun_phrase).
:- use_module(rules/embedded_clause).
:- use_module(rules/embedded_phrases).
:- use_module(rules/embedded_links).
:- use_module(rules/clause).

:- dynamic user_rule_set/1.

%!  add_rule_set(+Module) is det.
%   Module's rules are tried ahead of the grammar's own.
add_rule_set(Module) :- ( user_rule_set(Module) -> true ; assertz(user_rule_set(Module)) ).

%!  remove_rule_set(?Module) is det.
remove_rule_set(Module) :- retractall(user_rule_set(Module)).

%!  rule_sets(-Modules) is det.
%   In the order in which they are tried.
rule_sets(Modules) :-
    findall(Module, user_rule_set(Module), Modules,
            [ embedded_clause_rules, embedded_phrase_rules, embedded_link_rules, clause_rules,
              noun_phrase_rules, sentence_rules ]).

parse_terminals(Terminals, Tree, Steps) :-
    rule_sets(RuleSets),
    reverse(Terminals, Input),
    parse(RuleSets, Input, Tree, Steps).

%!  recovered(+Steps) is semidet.
%   A recovery rule fired.
recovered(Steps) :-
    member(step(RuleSet:Name, _), Steps),
    RuleSet:rule_text(Name, _, recovery, _, _, _, _),
    !.
