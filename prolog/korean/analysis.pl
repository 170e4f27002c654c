:- encoding(utf8).
:- module(korean_analysis, [analyse/5, analyse_stream/5, text_words/3, word_stream/2,
                            word_terminals/3]).
/** <module> Korean text to a semantic frame: the first three phases
*/
:- use_module('../meaning/features').
:- use_module(deep_structure).
:- use_module(morphology).
:- use_module(parser).
:- use_module(terminals).
:- use_module(terminals/glossary_terms).
:- use_module(terminals/readings).
:- use_module(terminals/respelling).
:- use_module(terminals/stream).

:- meta_predicate analyse(+, :, +, -, -), analyse_stream(+, :, +, -, -), word_terminals(+, :, -).

%!  analyse(+Text, +Options, +Context0, -Context, -Analysis) is det.
%   Analysis has each phase's result: words, terminals, tree, steps and frame.
analyse(Text, Module:Options, Context0, Context, Analysis) :-
    text_words(Text, Options, Words),
    word_stream(Words, Stream),
    analyse_stream(Stream, Module:Options, Context0, Context, Analysis0),
    set(Analysis0, [words=Words], Analysis).

%!  analyse_stream(+Stream, +Options, +Context0, -Context, -Analysis) is det.
%   The option brackets(Goal) has call(Goal, Terminal0, Terminal) deal with each terminal's brackets.
analyse_stream(Stream, Module:Options, Context0, Context,
               analysis{terminals:Terminals, tree:Tree, steps:Steps, frame:Frame}) :-
    stream_terminals(Stream, Module:Options, Terminals),
    parse_terminals(Terminals, Tree, Steps),
    deep_structure(Tree, Context0, Context, Frame).

%!  text_words(+Text, +Options, -Words) is det.
%!  word_terminals(+Words, +Options, -Terminals) is det.
%   The phases before the parser, which the debugger calls alone.
text_words(Text, Options, Words) :-
    morphology(Text, Options, Analysed),
    chosen_readings(Analysed, Words).

word_terminals(Words, Options, Terminals) :-
    word_stream(Words, Stream),
    stream_terminals(Stream, Options, Terminals).

word_stream(Words, Stream) :-
    with_glossary_terms(Words, Marked),
    set_phrases(Marked, Phrases),
    morpheme_stream(Phrases, Stream).

stream_terminals(Stream, Module:Options, Terminals) :-
    with_respellings(Stream, Respelled),
    terminals(Respelled, Plain),
    (   memberchk(brackets(Goal), Options) -> maplist(Module:Goal, Plain, Terminals) ; Terminals = Plain ).
