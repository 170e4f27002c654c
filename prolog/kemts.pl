:- encoding(utf8).
:- module(kemts,
          [ translate_sentence/5,       % +Text, +Options, +Context0, -Context, -Result
            analysed/5, sentence_result/4, unknown_word/2, has_hangul/1, grammar_error/2,    % for --verify
            term_options/4
          ]).
/** <module> KEMTS: a sentence through every phase

    text ─ morphology ─ terminals ─ WASP ─ deep structure ─ transfer ─ generation ─ text
*/
:- use_module(english/generation).
:- use_module(explanation).
:- use_module(korean/analysis).
:- use_module(korean/generation, [paraphrase/2]).
:- use_module(korean/parser, [recovered/1]).
:- use_module(korean/terminals/stream, [foreign_text/2]).
:- use_module(gloss).
:- use_module(lexicon, [glossary_key/2]).
:- use_module(meaning/features).
:- use_module(meaning/senses).
:- use_module(term_use).
:- use_module(transfer).

%!  translate_sentence(+Text, +Options, +Context0, -Context, -Result) is det.
%   Options are tagger(false), mark_unknown(true), explain(true) and to(ko). Context is what one sentence
%   leaves for the next, [] at first. Result has translation, parsed, unknown and warnings, and with
%   explain(true) what explanation/4 adds. If the rules fail or run past their limit of inferences,
%   the words are glossed one by one, with a warning.
translate_sentence(Text, Options, Context0, Context, Result) :-
    (   \+ has_hangul(Text)
    ->  Context = Context0, untranslated(Text, Options, Result)
    ;   catch(limited(Text, translated(Text, Options, Context0, Context, Result)), Error,
              grammar_error(Error, Options))
    ->  true
    ;   memberchk(to(ko), Options)
    ->  Context = Context0, untranslated(Text, Options, Copied),
        set(Copied, [warnings=["the grammar could not handle this sentence, so it was left as it is"]],
            Result)
    ;   Context = Context0, glossed(Text, Options, Result)
    ).

has_hangul(Text) :-
    string_codes(Text, Codes), member(Code, Codes),
    ( between(0xAC00, 0xD7A3, Code) ; between(0x4E00, 0x9FFF, Code) ), !.

% The limit is on inferences and not on time, so that every machine gives the same result.
limited(Text, Goal) :-
    string_length(Text, Length), Limit is 5 000 000 + 100 000 * Length,
    call_with_inference_limit(Goal, Limit, Outcome), Outcome \== inference_limit_exceeded.

% A fault in a rule costs one sentence its grammar. A dead dictionary or a user's faulty rule is reported.
grammar_error(Error, Options) :-
    (   Error = error(Kind, _), \+ memberchk(strict(true), Options),
        \+ memberchk(Kind, [dprolog(_, _), wasp(_), io_error(_, _)])
    ->  fail
    ;   throw(Error)
    ).

translated(Text, Options, Context0, Context, Result) :-
    with_terms_used(rendered(Text, Context0), Options, _, Rendering),
    _{analysis:Analysis, generated:Generated, context:Context} :< Rendering,
    sentence_result(Analysis, Generated, Options, Result).

%!  term_options(+Text, +Context, +Options0, -Options) is semidet.
%   With these, analysed/5 keeps the glossary's terms.
term_options(Text, Context, Options0, Options) :-
    (   glossary_key(any, _) -> with_terms_used(rendered(Text, Context), Options0, Options, _)
    ;   Options = Options0
    ).

rendered(Text, Context0, Options,
         rendering{analysis:Analysis, text:Translation, context:Context,
                   generated:generated(Translation, Alignment, Decisions)}) :-
    analysed(Text, Options, Context0, Context, Analysis),
    has(Analysis, frame, Frame),
    (   memberchk(to(ko), Options)
    ->  paraphrase(Frame, Translation), Alignment = [], Decisions = []
    ;   transfer(Frame, Options, Phrase), generate(Phrase, Translation, Alignment, Decisions)
    ).

%!  sentence_result(+Analysis, +Generated, +Options, -Result) is det.
sentence_result(Analysis, generated(Translation, Alignment, Decisions), Options, Result) :-
    has(Analysis, steps, Steps), ( recovered(Steps) -> Parsed = false ; Parsed = true ),
    has(Analysis, terminals, Terminals), findall(Word, unknown_word(Terminals, Word), Unknown),
    term_warnings(Analysis, Translation, Warnings),
    Plain = _{translation:Translation, parsed:Parsed, unknown:Unknown, warnings:Warnings},
    (   memberchk(explain(true), Options)
    ->  explanation(Analysis, Alignment, Decisions, Explanation), put_dict(Explanation, Plain, Result)
    ;   Result = Plain
    ),
    !.

analysed(Text, Options0, Context0, Context, Analysis) :-
    Options = [brackets(with_brackets(Options0))|Options0],
    (   memberchk(insisted(Insisted), Options)
    ->  insistent_analysis(Text, Insisted, Options, Context0, Context, Analysis)
    ;   analyse(Text, Options, Context0, Context, Analysis)
    ).

unknown_word(Terminals, Word) :-
    member(Terminal, Terminals),
    (   has(Terminal, senses, [Sense|_]), sense_feature(Sense, guessed(_)), sense_headword(Sense, Word)
    ;   holds(Terminal, unknown_in_notes, Word)
    ).

% A bracket is translated by itself.
with_brackets(Options, Terminal0, Terminal) :-
    (   has(Terminal0, notes, Brackets)
    ->  unset(Terminal0, notes, Terminal1), foldl(with_bracket(Options), Brackets, Terminal1, Terminal)
    ;   Terminal = Terminal0
    ).

with_bracket(_, Open-Stream, Terminal0, Terminal) :-
    foreign_text(Stream, Text), !, add(Terminal0, notes, [Open-Text], Terminal).
with_bracket(Options, Open-Stream, Terminal0, Terminal) :-
    analyse_stream(Stream, [brackets(with_brackets(Options))], [], _, Analysis),
    has(Analysis, frame, Frame), has(Analysis, terminals, Inside),
    (   memberchk(to(ko), Options)
    ->  add(Terminal0, asides, [Open-Frame], Terminal1)
    ;   transfer(Frame, [aside(true)|Options], Phrase),
        generate(Phrase, Text, _, _), atom_string(English, Text),
        ( memberchk(verify(true), Options) -> Compared = [Open-Frame] ; Compared = [] ),
        add(Terminal0, asides, Compared, Kept), add(Kept, notes, [Open-English], Terminal1)
    ),
    findall(Word, unknown_word(Inside, Word), Unknown),
    add(Terminal1, unknown_in_notes, Unknown, Terminal).
