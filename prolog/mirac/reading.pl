:- encoding(utf8).
:- module(mirac_reading, [read_proplets/3]).
/** <module> A passage in any of the four languages, read into proplets
*/
:- use_module('../dprolog/ext').
:- use_module('../korean/analysis').
:- use_module('../korean/parser', [recovered/1]).
:- use_module('../meaning/features').
:- use_module('../meaning/proplets').

%!  read_proplets(+Language, +Text, -Proplets) is det.
%   A tab stands between Text's sentences. A sentence that the grammar cannot read within its limit of
%   inferences is taken as a list of words.
read_proplets(Language, Text, Proplets) :-
    split_string(Text, "\t", "", Sentences),
    foldl(read_sentence(Language), Sentences, Analyses, 0, _),
    proplets(Language, Analyses, Proplets).

read_sentence(Language, Text, analysis{frame:Frame, parsed:Parsed, text:Text, offset:Offset}, Offset, Next) :-
    string_length(Text, Length), Next is Offset + Length + 1, Limit is 2 000 000 + 50 000 * Length,
    (   Length > 0, grammar(Language),
        catch(call_with_inference_limit(analysed(Language, Text, Frame, Parsed), Limit, Outcome), Error,
              rule_fault(Error)),
        Outcome \== inference_limit_exceeded
    ->  true
    ;   word_list(Language, Text, Frame), Parsed = false
    ).

% A dead dictionary is reported.
rule_fault(Error) :-
    \+ ( Error = error(Kind, _), \+ memberchk(Kind, [dprolog(_, _), io_error(_, _)]) ), throw(Error).

analysed(ko, Text, Frame, Parsed) :- !,
    analyse(Text, [brackets(with_asides)], [], _, Analysis),
    has(Analysis, frame, Frame), has(Analysis, steps, Steps),
    ( recovered(Steps) -> Parsed = false ; Parsed = true ).
analysed(Language, Text, Frame, Parsed) :-
    analyser(Language, _, Module:Name), call(Module:Name, Text, [], Analysis),
    has(Analysis, frame, Frame), has(Analysis, parsed, Parsed).

analyser(en, english, english_analysis:analyse_english).
analyser(de, german, german_analysis:analyse_german).
analyser(th, thai, thai_analysis:analyse_thai).

% A grammar is loaded when its language is first read.
:- dynamic loaded/1.
:- volatile loaded/1.

grammar(Language) :- ( Language == ko ; loaded(Language) ), !.
grammar(Language) :-
    analyser(Language, Folder, _), module_property(mirac_reading, file(Here)), file_directory_name(Here, Own),
    absolute_file_name('..'/Folder/analysis, File,
                       [relative_to(Own), extensions([pl]), access(read), file_errors(fail)]),
    setup_call_cleanup(( current_prolog_flag(qcompile, Old), set_prolog_flag(qcompile, auto) ),
                       use_module(File, []),
                       set_prolog_flag(qcompile, Old)),
    assertz(loaded(Language)).

% What is in a Korean bracket is analysed by itself.
:- public with_asides/2.
with_asides(Terminal0, Terminal) :-
    (   has(Terminal0, notes, Brackets)
    ->  unset(Terminal0, notes, Terminal1), maplist(aside, Brackets, Asides),
        add(Terminal1, asides, Asides, Terminal)
    ;   Terminal = Terminal0
    ).

aside(Open-Stream, Open-Frame) :-
    analyse_stream(Stream, [brackets(with_asides)], [], _, Analysis),
    has(Analysis, frame, Frame).

word_list(Language, Text, frame{type:utterance, parts:Parts}) :-
    split_string(Text, " -", "", Words), foldl(listed_word(Language), Words, Lists, 0, _),
    append(Lists, Parts).

listed_word(Language, Written, Nodes, Start, Next) :-
    string_length(Written, Length), Next is Start + Length + 1,
    split_string(Written, "", ".,?!;:\"'“”‘’„()[]", [Core]),
    (   Core \== "", once(sub_string(Written, Before, Size, _, Core))
    ->  From is Start + Before, To is From + Size, atom_string(Form, Core),
        (   sub_atom(Form, _, _, 0, 'n\'t') -> Word = not ; Word = Form ),
        (   listed_sense(Language, Word, Sense) -> true
        ;   Sense = sense(Word, noun, [], anything, [guessed(unread)])
        ),
        Nodes = [frame{type:thing, role:fragment, word:Word, sense:Sense, id:From, from:From, to:To,
                       parts:[]}]
    ;   Nodes = []
    ).

listed_sense(en, Word, sense(Word, prep, [], anything, [])) :-
    downcase_atom(Word, Lower), ext(function_word(Lower)).
listed_sense(de, Word, sense(Word, Part, English, Class, Features)) :-
    ( Key = Word ; downcase_atom(Word, Key) ), ext(de_en(Key, Part, English, Class, Features)).
