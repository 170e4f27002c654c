:- encoding(utf8).
:- module(german_analysis, [analyse_german/3, german_rule_sets/1]).
/** <module> German text to a semantic frame

The frame has the shape that ../english/analysis.pl describes, with these differences.

  - `word`, `preposition` and `conjunction` are German, and the senses are those of de_en/5. The senses of the
    form's other readings follow those of the chosen one.
  - A separable verb's `word` has its particle. A verb with "sich" has reflexive=true, and no part for it.
  - A compound is its last member, with a part `compound` for each earlier one. Each has its own characters,
    and the word as it is written as `whole`.
  - A present perfect has the past tense, and no operator.
  - "wollen" is the operator want_to. Every word between quotation marks has `quoted`.
*/
:- use_module('../meaning/features').
:- use_module('../wasp/engine').
:- use_module(clauses).
:- use_module('rules/clause', []).
:- use_module('rules/noun_phrase', []).
:- use_module(terminals).
:- use_module(things).

german_rule_sets([german_clause_rules, german_noun_phrase_rules]).

%!  analyse_german(+Text, +Options, -Analysis) is det.
%   Analysis has `terminals`, `tree`, `steps`, `frame` and `parsed`. Where the rules make no tree, each word
%   is a fragment.
analyse_german(Text, _Options, Analysis) :-
    Analysis = analysis{terminals:Terminals, tree:Tree, steps:Steps, frame:Frame, parsed:Parsed},
    once(german_terminals(Text, Terminals)), german_rule_sets(RuleSets),
    (   catch(parse(RuleSets, Terminals, Tree, Steps), error(wasp(_), _), fail),
        utterance(Tree, Frame, Parsed)
    ->  true
    ;   Tree = node{type:sentence, role:root, children:[]}, Steps = [], Parsed = false,
        findall(Part, ( member(Word, Terminals), \+ has(Word, shape, mark),
                        word_frame(Word, [type=thing, role=fragment], Part) ), Parts),
        Frame = frame{type:utterance, parts:Parts}
    ).
