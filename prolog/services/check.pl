:- encoding(utf8).
:- module(check_service, [serve/3]).
/** <module> `kemts check`: a text and its translation, compared by meaning
*/
:- use_module('../meaning/correspondence').
:- use_module('../meaning/differences').
:- use_module('../meaning/features').
:- use_module('../meaning/proplets').
:- use_module('../meaning/senses', [is_a/2]).
:- use_module('../mirac/reading').
:- use_module('../mirac/score').

%!  serve(+Text, +Options, -Result) is det.
%   Text is the source, a line break and the translation; tabs part their sentences. Options are
%   languages(Source, Target); ignore(Kinds); and terms(Places), where each of Places is
%   term(Number, Side, From, To), a stretch of text that is the term of that number.
serve(Text, Options, Result) :-
    split_string(Text, "\n", "", [SourceText, TargetText]),
    memberchk(languages(From, To), Options), memberchk(terms(Terms), Options), memberchk(ignore(Ignored), Options),
    read_side(From, source, Terms, SourceText, Source), read_side(To, target, Terms, TargetText, Target),
    compared(Source, Target, Both, All),
    exclude([Difference]>>( has(Difference, kind, Kind), memberchk(Kind, Ignored) ), All, Differences),
    score_parts(Both, Differences, Parts),
    exclude([Difference]>>has(Difference, severity, note), Differences, Shown), maplist(finding, Shown, Findings),
    findall(Rendering, rendering(Both, Rendering), Renderings),
    Result = _{parts:Parts, findings:Findings, renderings:Renderings}.

read_side(Language, Side, Terms, Text, Proplets) :-
    read_proplets(Language, Text, Plain),
    ( Terms == [] -> Proplets = Plain ; maplist(with_terms(Side, Terms), Plain, Proplets) ).

with_terms(Side, Terms, Word0, Word) :-
    has(Word0, from, From), has(Word0, to, To),
    findall(Term, ( \+ has(Word0, type, function), member(term(Term, Side, Start, End), Terms), Start < To, From < End ), Own),
    set(Word0, [terms=Own], Word).

finding(Difference, _{kind:Kind, severity:Severity, detail:Detail, source:Sources, target:Targets}) :-
    _{kind:Kind, severity:Severity, detail:Term, source:Ones, target:Others} :< Difference,
    ( Term = Was-Is -> Detail = [Was, Is] ; Term =.. Detail ),
    maplist(place, Ones, Sources), maplist(place, Others, Targets).

place(Word, [From, To, Meaning]) :-
    _{from:From, to:To, gloss:Gloss} :< Word,
    ( has(Word, values, [Value|_]), integer(Value) -> format(atom(Meaning), '~d', [Value]) ; Meaning = Gloss ).

% How each name and each noun of a narrow meaning is translated, for the check of a document's consistency.
rendering(Both, [Term, Key, [From1, To1], [From2, To2]]) :-
    link(Both, Source, Target, How), has(Source, type, referent), has(Target, type, referent),
    has(Source, weight, 10), has(Target, weight, 10), has(Source, word, Term), has(Target, roots, [Key|_]),
    (   has(Source, kind, name) -> ( How == spelling -> true ; How == same, in_group(Source, guessed) )
    ;   How == same, has(Source, class, Class), term_class(Kind), is_a(Class, Kind) -> true
    ),
    _{from:From1, to:To1} :< Source, _{from:From2, to:To2} :< Target.

term_class(Class) :-
    member(Class, [machine, tool, document, part, product, software, data, website, law, technology, disease, medicine,
                   chemical, organisation, occupation, title, money, process, facility]).
