:- encoding(utf8).
:- module(english_generation, [generate/4, agreement/2]).
/** <module> From English phrases to text

Transfer builds a tree of these phrases, and generation orders and inflects them:

  - a word, or a list of phrases
  - from(Place, Phrase): Phrase translates the source word at Place
  - a `clause` dict: front, fronted (a wh-phrase), subject, chain, form, middle, after, inverted, informal
  - an `np` dict: determiner, before, head, number, after
  - either(Choice, Wordings): each Cost-Phrase is allowed, and English usage decides
*/
:- use_module('../meaning/features').
:- use_module(morphology).
:- use_module(generation/contractions).
:- use_module(generation/verb_group).
:- use_module(generation/usage).
:- use_module(generation/orthography).

%!  generate(+Phrase, -Text, -Alignment, -Decisions) is det.
%   Alignment pairs each word of Text with the place of its source word, or 0.
generate(Phrase, Text, Alignment, Decisions) :-
    tokens(Phrase, 0, Tokens, []),
    decided(Tokens, Words, Decisions),
    written(Words, Text, Alignment).

% A token is Word-Place, open(Choice, Costs), or pick(Choice, Value-Tokens pairs).
tokens([], _) --> !.
tokens([Phrase|Phrases], Place) --> !, tokens(Phrase, Place), tokens(Phrases, Place).
tokens(from(Place, Phrase), _) --> !, tokens(Phrase, Place).
tokens(open(Choice, Costs), _) --> !, [open(Choice, Costs)].
tokens(pick(Choice, Phrases), Place) --> !,
    { maplist(picked_tokens(Place), Phrases, Options) },
    [pick(Choice, Options)].
tokens(either(Choice, Wordings), Place) -->
    !,
    { findall(N-Cost, nth1(N, Wordings, Cost-_), Costs),
      findall(N-Phrase, nth1(N, Wordings, _-Phrase), Phrases) },
    tokens([open(Choice, Costs), pick(Choice, Phrases)], Place).
tokens(Phrase, Place) -->
    { is_dict(Phrase, Type) }, !, { ordered(Type, Phrase, Parts) }, tokens(Parts, Place).
tokens(Word, Place) --> [Word-Place].

picked_tokens(Place, Value-Phrase, Value-Tokens) :- tokens(Phrase, Place, Tokens, []).

ordered(clause, Clause, [Front, Fronted, Body, After]) :-
    value(Clause, front, [], Front), value(Clause, fronted, [], Fronted), value(Clause, subject, [], Subject),
    value(Clause, middle, [], Middle), value(Clause, after, [], After),
    value(Clause, inverted, false, Inverted), value(Clause, marker, [], Marker),
    value(Clause, agreement, singular, Agreement), has(Clause, chain, Chain), has(Clause, form, Form),
    has(Clause, at, At), verb_group(Chain, Form, Agreement, Inverted, Full, Verbs),
    ( has(Clause, informal) -> contracted(Subject, Full, Clause, Operator) ; Operator = Full ),
    (   Inverted == true, Operator = [First|Negation]
    ->  ( First == cannot -> Opening = 'can\'t' ; Opening = First ),
        Body = [from(At, Opening), Subject, from(At, Negation), Middle, from(At, Verbs)]
    ;   Verbs = [not|Affirmed], Operator == []
    ->  Body = [Subject, from(At, not), Marker, Middle, from(At, Affirmed)]
    ;   Operator = [_, not], flatten(Middle, [Adverb|Others]), outscopes_negation(Adverb)
    ->  Body = [Subject, Marker, Adverb, from(At, Operator), Others, from(At, Verbs)]
    ;   Body = [Subject, Marker, from(At, Operator), Middle, from(At, Verbs)]
    ).
ordered(np, Phrase, [Opening, Outer, Determiner, Core, After]) :-
    value(Phrase, outer, [], Outer), value(Phrase, before, [], Before), value(Phrase, after, [], After),
    value(Phrase, determiner, [], Article), value(Phrase, at, 0, At), value(Phrase, compound, [], Compound),
    has(Phrase, head, Head), has(Phrase, number, Number),
    (   Number = open(Choice, Options)
    ->  findall(Value-Cost, member(option(Value, Cost, _, _), Options), Costs),
        findall(Value-Words, member(option(Value, _, Words, _), Options), Articles),
        findall(Value-Noun, ( member(option(Value, _, _, N), Options), inflected(Phrase, Head, N, Noun) ),
                Nouns),
        Opening = open(Choice, Costs), Determiner = [pick(Choice, Articles), Article],
        Inflected = pick(Choice, Nouns)
    ;   Opening = [], Determiner = Article, inflected(Phrase, Head, Number, Inflected)
    ),
    (   has(Phrase, quoted, head)
    ->  Core = [Before, Compound, open_quote, from(At, Inflected), close_quote]
    ;   has(Phrase, quoted)
    ->  Core = [Before, open_quote, Compound, from(At, Inflected), close_quote]
    ;   Core = [Before, Compound, from(At, Inflected)]
    ).

% "He probably did not come."
outscopes_negation(from(_, Phrase)) :- !, outscopes_negation(Phrase).
outscopes_negation([First|Others]) :- !, exclude(==([]), [First|Others], [Only]), outscopes_negation(Only).
outscopes_negation(Word) :- atom(Word), memberchk(Word, [probably, still, also, apparently, certainly]).

% The plural goes on the last word before any preposition: ministers of defense.
inflected(Phrase, Head, plural, Plural) :-
    \+ has(Phrase, invariable),
    (   Head = either(Choice, Wordings)
    ->  findall(Cost-Words, ( member(Cost-Singular, Wordings), inflected(Phrase, Singular, plural, Words) ),
                Plurals),
        Plural = either(Choice, Plurals)
    ;   (   append(Front, [Noun, Preposition|Back], Head), memberchk(Preposition, [of, in, for, on, to, with])
        ->  Rest = [Preposition|Back]
        ;   append(Front, [Noun], Head), Rest = []
        ),
        atom(Noun), plural(Noun, Nouns), append(Front, [Nouns|Rest], Plural)
    ),
    !.
inflected(_, Head, _, Head).

%!  agreement(+Subject, -Agreement) is det.
agreement(Subject, Agreement) :-
    (   \+ is_dict(Subject, np) -> Agreement = singular
    ;   has(Subject, agreement, Own) -> Agreement = Own
    ;   has(Subject, number, open(Choice, Options))
    ->  findall(Value-Number, member(option(Value, _, _, Number), Options), Numbers),
        Agreement = open(Choice, Numbers)
    ;   has(Subject, number, Agreement)
    ).
