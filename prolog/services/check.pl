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
:- use_module('../mirac/repair').
:- use_module('../mirac/score').

% Two grammars are in memory, which leaves less room for the dictionary's answers.
:- use_module('../dprolog/ext', []).
:- set_prolog_flag(ext_cache_size, 1_000_000).

%!  serve(+Text, +Options, -Result) is det.
%   Text is the source, a line break and the translation; tabs part their sentences. Options are
%   languages(Source, Target), ignore(Kinds), repair(Boolean) and terms(Terms). Each of Terms is
%   term(From, To, Wanted, Found): a glossary's term in the source, its translation, and the forms of that
%   which the translation has. Result's `instead` has, for each term, the words that stand for it.
serve(Text, Options, Result) :-
    split_string(Text, "\n", "", [SourceText, TargetText]),
    memberchk(languages(From, To), Options), memberchk(terms(Terms), Options),
    memberchk(ignore(Ignored), Options),
    read_proplets(From, SourceText, Plain),
    findall(Nth-Start-End, nth1(Nth, Terms, term(Start, End, _, _)), Places),
    with_terms(Places, Plain, Source),
    Compare = compare_with(Source, To, Terms, Ignored), call(Compare, TargetText, Both, Differences),
    score_parts(Both, Differences, Parts),
    exclude([Difference]>>has(Difference, severity, note), Differences, Shown),
    maplist(finding, Shown, Findings),
    findall(Rendering, rendering(Both, Rendering), Renderings),
    findall(Words, ( nth1(Nth, Terms, _), standing_for(Both, Differences, Nth, Words) ), Instead),
    maplist(maplist(place), Instead, InsteadPlaces),
    (   memberchk(repair(true), Options)
    ->  findall(Word-Wanted, ( \+ memberchk(glossary, Ignored), nth1(Nth, Terms, term(_, _, Wanted, [])),
                               nth1(Nth, Instead, Words), as_one_word(TargetText, Words, Word) ), Misses),
        repaired(Compare, Misses, TargetText, Repaired)
    ;   Repaired = null
    ),
    Result = _{parts:Parts, findings:Findings, renderings:Renderings, instead:InsteadPlaces,
               repaired:Repaired}.

compare_with(Source, Language, Terms, Ignored, Text, Both, Differences) :-
    read_proplets(Language, Text, Plain),
    findall(Nth-Start-End, ( nth1(Nth, Terms, term(_, _, Wanted, Found)), member(Form, [Wanted|Found]),
                             sub_string(Text, Start, Length, _, Form), End is Start + Length ), Places),
    with_terms(Places, Plain, Target),
    compared(Source, Target, Both, All),
    exclude([Difference]>>( has(Difference, kind, Kind), memberchk(Kind, Ignored) ), All, Differences).

with_terms([], Words, Words) :- !.
with_terms(Places, Words0, Words) :- maplist(word_terms(Places), Words0, Words).

word_terms(Places, Word0, Word) :-
    has(Word0, from, From), has(Word0, to, To),
    findall(Nth, ( \+ has(Word0, type, function), member(Nth-Start-End, Places), Start < To, From < End ),
            Own),
    set(Word0, [terms=Own], Word).

standing_for(Both, Differences, Nth, Words) :-
    findall(From-Word,
            (   (   link(Both, Source, Word, How), How \== again
                ;   member(Difference, Differences),
                    _{kind:word, source:[Source], target:[Word]} :< Difference
                ),
                holds(Source, terms, Nth), content_word(Word), has(Word, from, From)
            ),
            Found),
    sort(1, @<, Found, Sorted), pairs_values(Sorted, Words).

% A run of words is inflected as its last is.
as_one_word(_, [Word], Word) :- !.
as_one_word(Text, [First|Words], Word) :-
    last(Words, Last), has(Last, language, en), has(First, from, From), has(Last, from, Start),
    Length is Start - From,
    sub_string(Text, From, Length, _, Before), split_string(Before, " -", "", Pieces),
    same_length(Pieces, [First|Words]),
    set(Last, [from=From], Word).

finding(Difference, _{kind:Kind, severity:Severity, detail:Detail, source:Sources, target:Targets}) :-
    _{kind:Kind, severity:Severity, detail:Term, source:Ones, target:Others} :< Difference,
    ( Term = Was-Is -> Detail = [Was, Is] ; Term =.. Detail ),
    maplist(place, Ones, Sources), maplist(place, Others, Targets).

place(Word, [From, To, Meaning]) :-
    _{from:From, to:To, gloss:Gloss} :< Word,
    ( has(Word, values, [Value|_]), integer(Value) -> format(atom(Meaning), '~d', [Value])
    ; Meaning = Gloss ).

% How each name and each noun of a narrow meaning is translated, for the check of a document's consistency.
rendering(Both, [Term, Key, [From1, To1], [From2, To2]]) :-
    link(Both, Source, Target, How), has(Source, type, referent), has(Target, type, referent),
    has(Source, weight, 10), has(Target, weight, 10), has(Source, word, Term), has(Target, roots, [Key|_]),
    (   has(Source, kind, name) -> ( How == spelling -> true ; How == same, in_group(Source, guessed) )
    ;   How == same, has(Source, class, Class), term_class(Kind), is_a(Class, Kind) -> true
    ),
    _{from:From1, to:To1} :< Source, _{from:From2, to:To2} :< Target.

term_class(Class) :-
    member(Class,
           [machine, tool, document, part, product, software, data, website, law, technology, disease,
            medicine,
                   chemical, organisation, occupation, title, money, process, facility]).
