:- encoding(utf8).
:- module(english_parser,
          [ parse_english/3,            % +Terminals, -Tree, -Steps
            english_rule_sets/1,        % -Modules
            english_recovered/1         % +Steps
          ]).
/** <module> The English grammar on WASP
*/
:- use_module('../wasp/engine').
:- use_module('rules/after_verb').
:- use_module('rules/before_verb').
:- use_module('rules/noun_phrase').
:- use_module('rules/sentence').

%!  english_rule_sets(-Modules) is det.
%   In the order in which they are tried.
english_rule_sets([english_before_verb_rules, english_after_verb_rules, english_noun_phrase_rules,
                   english_sentence_rules]).

parse_english(Terminals, Tree, Steps) :- english_rule_sets(RuleSets), parse(RuleSets, Terminals, Tree, Steps).

%!  english_recovered(+Steps) is semidet.
%   A recovery rule fired.
english_recovered(Steps) :- member(step(RuleSet:Name, _), Steps), RuleSet:rule_text(Name, _, recovery, _, _, _, _), !.
