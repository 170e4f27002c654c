:- encoding(utf8).
:- module(debugger,
          [ words_of/2, terminals_of/2, tree_of/2, frame_of/2, phrase_of/2, english_of/2,
            show/1,                     % +Result
            trace_parse/1,              % +Text
            debug_parse/1,              % +Text
            break_on/1,                 % +RuleName
            why_not/2,                  % +RuleName, +Text
            rules/0,
            show_rule/1,                % +RuleName
            kemts_help/0
          ]).
/** <module> The goals of `kemts debug`

Each phase is a predicate from a sentence, or from any earlier phase's result, to its own:

    text ─ words_of ─ terminals_of ─ tree_of ─ frame_of ─ phrase_of ─ english_of

None of them catches an error or limits its inferences, so trace/0 and spy/1 see the grammar bare.
*/
:- reexport(user_rules, [load_rules/1]).
:- reexport(wasp/stepper, [step/0, step/1, back/0, back/1, go/0, where/0, current_state/1, why_not/1, no_break/1]).
:- use_module(debugger/diagnosis).
:- use_module(debugger/labels).
:- use_module(dprolog/ext).
:- use_module(english/generation).
:- use_module(kemts, []).
:- use_module(korean/analysis).
:- use_module(korean/deep_structure).
:- use_module(korean/parser).
:- use_module(meaning/features).
:- use_module(transfer).
:- use_module(wasp/stepper, [begin_parse/2, run_to_break/0, add_break/1]).
:- use_module(wasp/trace).
:- use_module(wasp/why_not).

%!  words_of(+Input, -Words) is semidet.
%!  terminals_of(+Input, -Terminals) is semidet.
%!  tree_of(+Input, -Tree) is semidet.
%!  frame_of(+Input, -Frame) is semidet.
%!  phrase_of(+Input, -Phrase) is semidet.
%!  english_of(+Input, -English:string) is semidet.
words_of(Input, Words) :- result(words, Input, Words).
terminals_of(Input, Terminals) :- result(terminals, Input, Terminals).
tree_of(Input, Tree) :- result(tree, Input, Tree).
frame_of(Input, Frame) :- result(frame, Input, Frame).
phrase_of(Input, Phrase) :- result(phrase, Input, Phrase).
english_of(Input, English) :- result(english, Input, English).

result(Wanted, Input, Result) :-
    must_be(nonvar, Input),
    stage(Input, Stage),
    (   append(_, [Stage|Later], [text, words, terminals, tree, frame, phrase, english]),
        append(Phases, _, Later), last([Stage|Phases], Wanted)
    ->  ext_refresh, once(foldl(phase, Phases, Input, Found)), Result = Found
    ;   domain_error(input_for(Wanted), Input)
    ).

stage(Input, Stage) :-
    (   ( string(Input) ; atom(Input) ) -> Stage = text
    ;   is_dict(Input) -> ( has(Input, children) -> Stage = tree ; Stage = frame )
    ;   Input = [word(_, _, _)|_] -> Stage = words
    ;   Input = [First|_], is_dict(First), has(First, category) -> Stage = terminals
    ;   Stage = phrase
    ).

phase(words, Input, Words) :- text_to_string(Input, Text), text_words(Text, [], Words).
phase(terminals, Words, Terminals) :-
    word_terminals(Words, kemts:[brackets(with_brackets([]))], Plain), labelled(Words, Plain, Terminals).
phase(tree, Terminals, Tree) :- parse_terminals(Terminals, Tree, _).
phase(frame, Tree, Frame) :- deep_structure(Tree, [], _, Frame).
phase(phrase, Frame, Phrase) :- transfer(Frame, [], Phrase).
phase(english, Phrase, English) :- generate(Phrase, English, _, _).

%!  show(+Result) is det.
%   Draws any phase's result.
show(Result) :- must_be(nonvar, Result), stage(Result, Stage), show(Stage, Result), !.

show(text, Text) :- writeln(Text).
show(words, Words) :-
    forall(member(word(Place, Form, Morphemes), Words),
           (   findall(Text, ( member(morpheme(Own, Tag, _, _), Morphemes), atomic_list_concat([Own, Tag], /, Text) ), Texts),
               atomic_list_concat(Texts, ' + ', Analysis),
               format('~t~d~3|  ~w  ~w~n', [Place, Form, Analysis])
           )).
show(terminals, Terminals) :- forall(member(Terminal, Terminals), print_tree(Terminal, children)).
show(tree, Tree) :- print_tree(Tree, children).
show(frame, Frame) :- print_tree(Frame, parts).
show(phrase, Phrase) :- print_term(Phrase, []), nl.

%!  trace_parse(+Text) is det.
%   Prints each step of the parse and then the tree, or stops at a break.
trace_parse(Text) :- begin(Text), run_to_break.

%!  debug_parse(+Text) is det.
%   Stops before the first step.
debug_parse(Text) :- begin(Text), where.

begin(Text) :-
    terminals_of(Text, Terminals),
    reverse(Terminals, Input),
    begin_parse(rule_sets, Input),
    format('The parser reads from the end of the sentence. Left of the bar is still unread.~n'),
    print_legend.

%!  break_on(+RuleName) is det.
%   trace_parse/1 and go/0 will stop when this rule is about to fire.
break_on(Name) :- rule_sets(RuleSets), named_rule(RuleSets, Name, _), add_break(Name).

%!  why_not(+RuleName, +Text) is det.
why_not(Name, Input) :- ext_refresh, text_to_string(Input, Text), print_why_not(Name, Text, []).

%!  rules is det.
%   Lists each partition's rules in the order in which they are tried.
rules :-
    rule_sets(RuleSets),
    findall(Partition-(Name-Purpose),
            ( member(RuleSet, RuleSets), RuleSet:rule_text(Name, Partition, _, Purpose, _, _, _) ), Rules),
    keysort(Rules, Sorted),
    group_pairs_by_key(Sorted, Partitions),
    forall(member(Partition-Own, Partitions),
           (   writeln(Partition),
               forall(member(Name-Purpose, Own), format('  ~w ~t~32|~w~n', [Name, Purpose]))
           )).

%!  show_rule(+RuleName) is det.
show_rule(Name) :- rule_sets(RuleSets), named_rule(RuleSets, Name, Rule), print_rule(Rule).

%!  kemts_help is det.
kemts_help :- forall(help_line(Goals, Meaning), format('  ~w ~t~42|~w~n', [Goals, Meaning])).

help_line('trace_parse(Text).', 'every step of a parse').
help_line('debug_parse(Text).', 'stop before the first step; then:').
help_line('  step.  step(N).  back.  go.  where.', 'move through it').
help_line('break_on(Rule).  no_break(Rule).', 'stop when a rule is about to fire').
help_line('why_not(Rule).  why_not(Rule, Text).', 'the condition that failed').
help_line('rules.  show_rule(Rule).', 'list the rules, or print one').
help_line('load_rules(File).  make.', 'load your rules; reload what you edited').
help_line('words_of(Text, X), show(X).', 'one phase; so too terminals_of, tree_of,').
help_line('', 'frame_of, phrase_of and english_of').
help_line('kemts_help.  halt.', 'this list; leave').

% A node written in full fills a screen, so the top level and the tracer abbreviate it.
:- multifile user:portray/1.
user:portray(Node) :-
    is_dict(Node),
    (   has(Node, category) ; has(Node, children) ; has(Node, parts) ),
    !,
    findall(Value, ( member(Feature, [type, role]), has(Node, Feature, Value) ), Values),
    (   has(Node, word) -> node_label(Node, Label), Shown = [Label|Values] ; Shown = Values ),
    atomic_list_concat(Shown, ' ', Text),
    format('<~w>', [Text]).
