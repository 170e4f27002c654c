:- encoding(utf8).
:- module(thai_analysis, [analyse_thai/3]).
/** <module> Thai text to a semantic frame

The frame is that of english/analysis.pl, as far as Thai shows it. A node's `word` is Thai, and its
`senses` are the en_th/5 entries that have this word, so the key of each is an English lemma. Prepositions
and conjunctions are named in English. `tense` is past only with ได้, and `plural` is set only by a word
such as เหล่านี้: their absence says nothing. A noun may have its `classifier`.
*/
:- use_module('../meaning/features').
:- use_module('../wasp/engine').
:- use_module(categories).
:- use_module(deep_structure).
:- use_module('rules/clause', []).
:- use_module('rules/noun_phrase', []).
:- use_module(words).

%!  analyse_thai(+Text, +Options, -Analysis) is det.
%   Analysis has `terminals`, `tree`, `steps`, `frame` and `parsed`. The option names(Words) gives Thai
%   words that the dictionary may lack, such as the transliterations of a source's names.
analyse_thai(Text, Options, analysis{terminals:Terminals, tree:Tree, steps:Steps, frame:Frame,
                                     parsed:Parsed}) :-
    (   memberchk(names(Names), Options) -> true ; Names = [] ),
    thai_words(Text, Names, Words), terminals(Words, Terminals),
    parse([thai_clause_rules, thai_noun_phrase_rules], Terminals, Tree, Steps),
    thai_frame(Tree, Frame),
    (   member(step(RuleSet:Name, _), Steps), RuleSet:rule_text(Name, _, recovery, _, _, _, _)
    ->  Parsed = false
    ;   Parsed = true
    ).
