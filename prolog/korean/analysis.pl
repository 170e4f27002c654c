:- encoding(utf8).
:- module(korean_analysis, [analyse/5, analyse_stream/5]).
/** <module> Korean text to a semantic frame: the first three phases
*/
:- use_module('../meaning/features').
:- use_module(deep_structure).
:- use_module(morphology).
:- use_module(parser).
:- use_module(terminals).
:- use_module(terminals/readings).
:- use_module(terminals/respelling).
:- use_module(terminals/stream).

:- meta_predicate analyse(+, :, +, -, -), analyse_stream(+, :, +, -, -).

%!  analyse(+Text, +Options, +Context0, -Context, -Analysis) is det.
%   Analysis has each phase's result: words, terminals, tree, steps and frame.
analyse(Text, Module:Options, Context0, Context, Analysis) :-
    morphology(Text, Options, Analysed),
    chosen_readings(Analysed, Words),
    set_phrases(Words, Phrases),
    morpheme_stream(Phrases, Stream),
    analyse_stream(Stream, Module:Options, Context0, Context, Analysis0),
    set(Analysis0, [words=Words], Analysis).

%!  analyse_stream(+Stream, +Options, +Context0, -Context, -Analysis) is det.
%   The option brackets(Goal) has call(Goal, Terminal0, Terminal) deal with each terminal's brackets.
analyse_stream(Stream, Module:Options, Context0, Context, analysis{terminals:Terminals, tree:Tree, steps:Steps, frame:Frame}) :-
    with_respellings(Stream, Respelled),
    terminals(Respelled, Plain),
    (   memberchk(brackets(Goal), Options) -> maplist(Module:Goal, Plain, Terminals) ; Terminals = Plain ),
    parse_terminals(Terminals, Tree, Steps),
    deep_structure(Tree, Context0, Context, Frame).
