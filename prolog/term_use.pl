:- encoding(utf8).
:- module(term_use,
          [ with_terms_used/4,          % :Render, +Options0, -Options, -Rendering
            insistent_analysis/6,       % +Text, +Insisted, :Options, +Context0, -Context, -Analysis
            term_warnings/3             % +Analysis, +Translation, -Warnings
          ]).
/** <module> Seeing that a glossary's terms reach the English

Many rules know a word by its key or its class, and put English of their own in its place: 지도 모르다 is
"might". None of them need mind the glossary. A sentence that comes out without one of its terms is
translated again with that word under a key that no rule knows, and if need be in no class either. So a
term keeps its grammar wherever that does no harm.
*/
:- autoload(library(terms), [mapsubterms/3]).
:- use_module(english/morphology).
:- use_module(korean/analysis).
:- use_module(korean/morphology, [morphology/3]).
:- use_module(korean/terminals/glossary_terms).
:- use_module(korean/terminals/readings, [set_phrases/2]).
:- use_module(lexicon, [glossary_key/2, in_group/2]).
:- use_module(meaning/features).
:- use_module(meaning/frames).
:- use_module(meaning/senses).

:- meta_predicate with_terms_used(2, +, -, -), insistent_analysis(+, +, :, +, -, -).

%!  with_terms_used(:Render, +Options0, -Options, -Rendering) is semidet.
%   call(Render, Options, Rendering) gives a dict with an `analysis` and its `text`. Options gain
%   insisted(Pairs) if that loses fewer terms. A pair is a word's place and what it gives up: key or class.
with_terms_used(Render, Options0, Options, Rendering) :-
    call(Render, Options0, First), !,
    lost_terms(First, Lost),
    insisting([key, class], Render, Options0, [], Lost, best(Lost, Options0, First), Best),
    Best = best(_, Options, Rendering).

insisting([Loss|Losses], Render, Options0, Earlier, Lost, Best0, Best) :-
    findall(Place-Loss, ( member(_-Terms, Lost), member(Term, Terms), insistable(Term, Place) ), New),
    New \== [],
    append(New, Earlier, Insisted), Options = [insisted(Insisted)|Options0],
    call(Render, Options, Rendering),
    !,
    lost_terms(Rendering, Left), Best0 = best(Fewest, _, _),
    ( fewer(Left, Fewest) -> Best1 = best(Left, Options, Rendering) ; Best1 = Best0 ),
    insisting(Losses, Render, Options0, Insisted, Left, Best1, Best).
insisting(_, _, _, _, _, Best, Best).

fewer(Lost1, Lost2) :-
    maplist(pairs_keys, [Lost1, Lost2], Counts), maplist(sum_list, Counts, [Sum1, Sum2]), Sum1 < Sum2.

% The 대해 of 에 대해 is a verb in form alone.
insistable(term(Place, Sense, certain), Place) :-
    \+ ( sense_part(Sense, verb), sense_key(Sense, Key), in_group(Key, function_verb) ).

%!  insistent_analysis(+Text, +Insisted, :Options, +Context0, -Context, -Analysis) is det.
%   As analyse/5.
insistent_analysis(Text, Insisted, Module:Options, Context0, Context, Analysis) :-
    text_words(Text, Options, Words), maplist(insisted_word(Insisted), Words, Noted),
    word_stream(Noted, Stream),
    selectchk(brackets(Goal), Options, Others),
    analyse_stream(Stream, [brackets(insisted_terminal(Insisted, Module:Goal))|Others], Context0, Context,
                   Analysis0),
    set(Analysis0, [words=Words], Analysis).

insisted_word(Insisted, word(Place, Form, Morphemes0), word(Place, Form, Morphemes)) :-
    (   memberchk(Place-_, Insisted) -> unfrozen(Morphemes0, Plain), insisted_on(Plain, Morphemes)
    ;   Morphemes = Morphemes0
    ).

insisted_terminal(Insisted, Goal, Terminal0, Terminal) :-
    (   _{at:First, last:Last} :< Terminal0, member(Place-Loss, Insisted), between(First, Last, Place)
    ->  mapsubterms(disguised(Loss), Terminal0, Terminal1)
    ;   Terminal1 = Terminal0
    ),
    call(Goal, Terminal1, Terminal).

disguised(Loss, sense(Key, Part, Template, Own, Features0), sense(Marked, Part, Template, Class, Features)) :-
    memberchk(glossary, Features0), term_key(Key, Marked),
    (   Loss == class -> widest_class(Part, Class), delete(Features0, role(_), Features)
    ;   Class = Own, Features = Features0
    ).

widest_class(noun, anything). widest_class(name, anything). widest_class(verb, action).
widest_class(adj, quality). widest_class(adv, manner). widest_class(counter, measure).

% 알겠어 is listed as an interjection, and is still a form of 알다.
unfrozen([morpheme(Form, 'IC', _, _)|Marks], Morphemes) :-
    atom_length(Form, Length), Length > 2, atom_string(Form, Text),
    morphology(Text, [tagger(false)], [word(_, _, Readings)]),
    member(reading(_, Reading), Readings), predicate_term(Reading, _, _),
    !,
    append(Reading, Marks, Morphemes).
unfrozen(Morphemes, Morphemes).

%!  term_warnings(+Analysis, +Translation, -Warnings:list(string)) is det.
%   Analysis needs only its `words`.
term_warnings(Analysis, Translation, Warnings) :-
    lost_terms(_{analysis:Analysis, text:Translation}, Lost),
    findall(Warning,
            (   member(_-[term(_, Sense, _)|_], Lost), citation(Sense, Korean),
                format(string(Warning), "the glossary's term “~w” was not used", [Korean])
            ),
            Warnings).

citation(Sense, Citation) :-
    sense_headword(Sense, Headword), sense_key(Sense, Key), atom_concat(Key, Ending, Headword),
    ( sense_feature(Sense, words(Words)) -> atomic_list_concat(Words, ' ', Stem) ; Stem = Key ),
    atom_concat(Stem, Ending, Citation).

% Lost pairs the number of times that a term is missing from the text with the places where it stands.
lost_terms(Rendering, Lost) :-
    (   glossary_key(any, _)
    ->  _{analysis:Analysis, text:Text} :< Rendering, standing_terms(Analysis, Terms), tokens(Text, Tokens),
        map_list_to_pairs(term_headword, Terms, Pairs), keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups), convlist(missing(Tokens), Groups, Lost)
    ;   Lost = []
    ).

term_headword(term(_, Sense, _), Headword) :- sense_headword(Sense, Headword).

missing(Tokens, _-Terms, Missing-Terms) :-
    Terms = [term(_, Sense, _)|_], length(Terms, Wanted),
    aggregate_all(min(Count), ( english_word(Sense, Word), uses(Word, Tokens, Count) ), Found),
    Missing is Wanted - Found, Missing > 0.

%   Each is term(Place, Sense, Certainty). The frame shows where a rival stem was meant, and where a term is
%   part of a longer one: 배포를 하다 is 배포하다.
standing_terms(Analysis, Terms) :-
    has(Analysis, words, Words), with_glossary_terms(Words, Marked),
    findall(Term, ( member(Word, Marked), written_term(Word, Term) ), Written),
    findall(Choice, chosen_sense(Analysis, Choice), Chosen),
    set_phrases(Marked, Phrases), convlist(meant(Chosen, Phrases), Written, Meant),
    foldl(with_longer_term(Written), Chosen, Meant, Terms).

% Here a term has the keys of the other stems that its word may have.
written_term(word(Place, _, Morphemes), term(Place, Sense, [])) :-
    member(morpheme(_, _, Key, _), Morphemes), term_key(_, Key), first_sense(Key, [noun, name, adv], Sense).
written_term(word(Place, _, Morphemes), term(Place, Sense, Rivals)) :-
    unfrozen(Morphemes, Plain), predicate_term(Plain, Sense, Rivals).

chosen_sense(Analysis, chosen(First, Last, Sense)) :-
    has(Analysis, frame, Frame), subframe(Frame, Node), \+ has(Node, type, gap), has(Node, at, First),
    value(Node, last, First, Last), sense(Node, sense(Key0, Part, Template, Class, Features)),
    ( term_key(Key, Key0) -> true ; Key = Key0 ), Sense = sense(Key, Part, Template, Class, Features).

% Nothing says which of two verbs the 들어 of the set phrase 예를 들어 is.
meant(Chosen, Phrases, term(Place, Sense, Rivals), term(Place, Sense, Certainty)) :-
    \+ ( member(Rival, Rivals), member(chosen(First, Last, Other), Chosen), between(First, Last, Place),
         sense_key(Other, Key), atom_concat(_, Rival, Key) ),
    (   ( Rivals == [] ; memberchk(word(Place, _, Morphemes), Phrases), predicate_term(Morphemes, _, _) )
    ->  Certainty = certain
    ;   Certainty = doubtful
    ).

with_longer_term(Written, chosen(Place, Last, Sense), Terms0, Terms) :-
    (   sense_feature(Sense, glossary), sense_key(Sense, Key),
        \+ ( member(term(At, Own, _), Written), between(Place, Last, At), sense_key(Own, Key) )
    ->  exclude(within(Key, Place), Terms0, Others), Terms = [term(Place, Sense, certain)|Others]
    ;   Terms = Terms0
    ).

within(Longer, Head, term(Place, Sense, _)) :-
    sense_key(Sense, Key), Key \== Longer, sub_atom(Longer, _, _, _, Key), abs(Head - Place) =< 4.

% The words of a term's English that the grammar may not change or leave out.
english_word(Sense, Word) :-
    sense_template(Sense, Template), member(Item, Template),
    ( Item = noun(Words) -> member(Text, Words) ; atomic(Item), Text = Item ),
    tokens(Text, Tokens), member(Word, Tokens),
    \+ memberchk(Word, [be, a, an, the, one, s, oneself, to, of, in, on, at, for, with, from, by, as]).

uses(Word, Tokens, Count) :-
    findall(Form, inflection(Word, Form), Forms),
    aggregate_all(count, ( member(Token, Tokens), memberchk(Token, Forms) ), Count).

inflection(Word, Word).
inflection(Word, Form) :- plural(Word, Form).
inflection(Word, Form) :- member(Kind, [third, past, participle, ing]), verb_form(Word, Kind, Form).
inflection(Word, Form) :- member(Degree, [comparative, superlative]), graded(Word, Degree, [Form]).
inflection(Word, Form) :- adverb_of(Word, Form).
inflection(Word, Form) :- member(Ending, [s, es]), atom_concat(Word, Ending, Form).      % APIs

tokens(Text, Tokens) :-
    string_lower(Text, Lower), split_string(Lower, " -–—/.,:;?!…'’‘\"“”()[]*", "", Parts),
    findall(Token, ( member(Part, Parts), Part \== "", atom_string(Token, Part) ), Tokens).
