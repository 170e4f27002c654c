:- encoding(utf8).
:- module(german_terminals, [german_terminals/2]).
/** <module> Tokens to terminals: one reading for each word

A terminal is its token with the chosen reading's features. The senses of its other readings follow its own.
Beside the categories of morphology.pl there are `relative`, `subordinator`, `coordinator`, `negator`,
`postposition`, `particle`, `comma`, `stop`, `open` and `close`. An `adj` stands before its noun; one
that does not is an `adv` whose pos is adj.

The parser sees three cells, and a German verb may come much later. So a terminal that can open a clause
says what is `ahead` before the next mark or conjunction: finite, verb (one that need not be finite), zu
or none.
*/
:- use_module('../meaning/features').
:- use_module(declension).
:- use_module(lexicon).
:- use_module(morphology).
:- use_module(numbers).
:- use_module(phrases).
:- use_module(tokens).

%!  german_terminals(+Text, -Terminals) is det.
german_terminals(Text, Terminals) :-
    german_tokens(Text, Tokens), foldl(read_token, Tokens, Read, start, _),
    joined_numbers(Read, Counted), with_phrases(Counted, Joined),
    chosen(Joined, [], Chosen), looking_ahead(Chosen, Terminals).

read_token(Token0, Token, Previous, Token) :-
    (   (   Previous == start
        ;   has(Previous, shape, mark), \+ has(Previous, form, ',')
        ;   has(Token0, quoted), \+ has(Previous, quoted)
        )
    ->  with_readings(first, Token0, Token)
    ;   with_readings(later, Token0, Token)
    ).

% Before holds the terminals so far, backwards.
chosen([], _, []).
chosen([Zu, Token0|After], Before, Terminals) :-
    has(Zu, form, zu), reading(Token0, verb, Verb), holds(Verb, inflections, infinitive),
    \+ ( declined_adjective(Token0, _), nominal_ahead(After) ),
    \+ ( reading(Token0, det, _), nominal_ahead(After) ),
    !,
    set(Verb, [inflections=[zu]], Marked), set(Token0, [readings=[Marked]], Token),
    chosen([Token|After], Before, Terminals).
chosen([Token|After], Before, [Terminal|Terminals]) :-
    once(choice(Token, Before, After, Reading)),
    findall(Sense, ( ( Each = Reading ; other_reading(Token, Reading, Each) ), holds(Each, senses, Sense) ),
            Found),
    list_to_set(Found, Senses),
    unset(Token, readings, Bare), put_dict(Reading, Bare, Merged), set(Merged, [senses=Senses], Terminal),
    chosen(After, [Terminal|Before], Terminals).

other_reading(Token, Chosen, Other) :-
    has(Chosen, cat, Category), memberchk(Category, [noun, adj, adv, verb]),
    holds(Token, readings, Other), has(Other, cat, Own), memberchk(Own, [noun, adj, adv, verb]),
    \+ has(Other, inflections, [imperative]).

reading(Token, Category, Reading) :- holds(Token, readings, Reading), has(Reading, cat, Category).
may_be(Token, Category) :- reading(Token, Category, _), !.
as(Category, Reading0, Reading) :- set(Reading0, [cat=Category], Reading).
after(Categories, Before) :-
    ( Before = [Last|_] -> has(Last, cat, Category) ; Category = stop ), memberchk(Category, Categories).

%   choice(+Token, +Before, +After, -Reading): the first that succeeds.
choice(Token, Before, After, Reading) :-
    reading(Token, mark, Mark), has(Mark, word, Form), mark_category(Form, Before, After, Category),
    as(Category, Mark, Reading).
choice(Token, _, _, Reading) :- reading(Token, particle, Reading).
choice(Token, _, _, Reading) :-
    has(Token, lower, nicht), reading(Token, adv, Adverb), as(negator, Adverb, Reading).
choice(Token, Before, After, Reading) :-
    reading(Token, conj, Conjunction), conjunction(Conjunction, Before, After, Reading).
choice(Token, Before, After, Reading) :-
    reading(Token, prep, Preposition), has(Preposition, word, Word), listed(Word, infinitival),
    after([comma, stop, coordinator, open], Before), clause_end(After, Verb), holds(Verb, inflections, zu),
    as(subordinator, Preposition, Reading).
choice(Token, Before, After, Reading) :- relative(Token, Before, After, Reading).
choice(Token, _, After, Reading) :- reading(Token, det, Reading), determines(Reading, After).
choice(Token, Before, After, Reading) :-
    reading(Token, prep, Preposition), preposition(Preposition, Token, Before, After, Reading).
choice(Token, _, After, Reading) :-
    reading(Token, num, Number), \+ ( has(Number, ordinal), may_be(Token, verb), \+ nominal_ahead(After) ),
    Reading = Number.
choice(Token, Before, After, Reading) :-
    reading(Token, pron, Reading), \+ ( has(Reading, word, 'Sie'), after([stop], Before) ),
    \+ ( may_be(Token, adv), After = [Next|_], may_be(Next, adj) ).
choice(Token, Before, After, Reading) :-
    declined_adjective(Token, Reading), ( nominal_ahead(After) ; listed_adjective(After) ),
    \+ ( After = [Next|_], may_be(Token, adv), \+ may_be(Next, noun) ),
    \+ ( finite_verb(Token), \+ after([det, prep, adj], Before), \+ other_finite(Before, After) ).
choice(Token, Before, After, Reading) :-
    \+ ( Before == [], may_be(Token, adv) ),
    \+ ( After = [Next|_], has(Next, form, 'Sie'), Before == [], finite_verb(Token) ),
    noun(Token, Before, Reading).
choice(Token, Before, After, Reading) :- verb(Token, Before, After, Reading).
choice(Token, _, _, Reading) :- reading(Token, adv, Reading).
choice(Token, _, _, Reading) :- reading(Token, det, Determiner), standing_alone(Determiner, Reading).
choice(Token, _, _, Reading) :-
    reading(Token, adj, Adjective), has(Adjective, ending, ''), as(adv, Adjective, Reading).
choice(Token, Before, _, Reading) :-
    reading(Token, adj, Adjective), after([det], Before),
    \+ ( has(Adjective, degree, superlative), Before = [_, Am|_], has(Am, word, an) ),
    cells(all, [m, f, n, p], Cells), set(Adjective, [cat=noun, kind=common, cells=Cells], Reading).
choice(Token, _, _, Reading) :- reading(Token, adj, Adjective), as(adv, Adjective, Reading).
choice(Token, _, _, Reading) :-
    has(Token, readings, [First|_]), ( has(First, cat, verb) -> Reading = First ; as(adv, First, Reading) ).

mark_category(',', _, _, comma).
mark_category(Form, _, _, open) :- memberchk(Form, ['(', '[']).
mark_category(Form, _, _, close) :- memberchk(Form, [')', ']']).
mark_category(Form, [Last|_], [Next|_], coordinator) :-
    memberchk(Form, [/, -, '–']), has(Last, to, End), has(Next, from, Start), Start =:= End + 1.
mark_category(Form, _, _, comma) :- memberchk(Form, [-, '–', '—']).
mark_category(Form, _, _, stop) :- memberchk(Form, ['.', ?, !, ;, :, '…']).
mark_category(_, _, _, particle).

conjunction(Conjunction, Before, After, Reading) :-
    has(Conjunction, word, Word),
    (   listed(Word, coordinator)
    ->  (   memberchk(Word, [aber, denn]), \+ after([comma, stop], Before) -> as(adv, Conjunction, Reading)
        ;   as(coordinator, Conjunction, Reading)
        )
    ;   listed(Word, correlative) -> as(adv, Conjunction, Reading)
    ;   \+ listed(Word, two_way) -> as(subordinator, Conjunction, Reading)
    ;   after([comma, stop, coordinator, open], Before), verb_final(After)
    ->  as(subordinator, Conjunction, Reading)
    ;   memberchk(Word, [als, wie]), \+ ( Word == wie, Before == [] ), as(prep, Conjunction, Reading)
    ).

relative(Token, Before, After, Reading) :-
    ( after([comma], Before) -> true ; Before = [Preposition|Earlier], has(Preposition, cat, prep),
      \+ ( has(Preposition, from, From), has(Token, from, From) ), after([comma], Earlier) ),
    (   reading(Token, det, Own), has(Own, word, Word), memberchk(Word, [der, welcher]),
        \+ has(Token, lower, des)
    ;   reading(Token, pron, Own), has(Own, word, das)
    ),
    (   verb_final(After)
    ->  \+ ( agrees_with_next(Own, After), clause_end(After, Verb), nonfinite(Verb), auxiliary_waits(Before) )
    ;   After = [Next|_], \+ finite_verb(Next), \+ determines(Own, After)
    ),
    set(Own, [cat=relative, pos=pron, kind=pronoun], Reading).

agrees_with_next(Determiner, [Next|_]) :-
    reading(Next, noun, Noun), holds(Noun, cells, Cell), holds(Determiner, cells, Cell).

auxiliary_waits(Before) :-
    member(Verb, Before), has(Verb, cat, verb), !, has(Verb, word, Word),
    table_row(german_modal(Word, _, _, _)).

% "die von Touristen besuchten Orte": a phrase may stand between an article and its adjective.
determines(_, After) :- nominal_ahead(After), !.
determines(Determiner, [Next|After]) :-
    \+ has(Determiner, paradigm, strong),
    ( may_be(Next, prep) ; has(Next, lower, Word), memberchk(Word, [als, sich]) ),
    stretch(After, Stretch), append(Between, [Adjective, Noun|_], Stretch),
    declined_adjective(Adjective, _), may_be(Noun, noun), \+ ( member(Verb, Between), plain_finite(Verb) ), !.
determines(Determiner, [Next|_]) :-
    has(Determiner, paradigm, article), declined_adjective(Next, _), \+ finite_verb(Next).

nominal_ahead([Token|After]) :-
    (   ( may_be(Token, noun) ; may_be(Token, num) ; has(Token, lower, beiden) ) -> true
    ;   declined_adjective(Token, _), ( nominal_ahead(After) ; listed_adjective(After) ) -> true
    ;   ( may_be(Token, adv) ; may_be(Token, adj) ), \+ may_be(Token, det), \+ may_be(Token, conj),
        After = [Next|_], \+ may_be(Next, noun), nominal_ahead(After)
    ).

listed_adjective([Link, Next|After]) :- is_boundary(Link), declined_adjective(Next, _), \+ finite_verb(Next),
    ( nominal_ahead(After) -> true ; listed_adjective(After) ).

declined_adjective(Token, Reading) :- reading(Token, adj, Reading), \+ has(Reading, ending, '').

preposition(Preposition, Token, Before, After, Reading) :-
    has(Preposition, word, Word),
    (   After = [Next|Later], \+ is_boundary(Next), Word \== zufolge,
        \+ ( plain_finite(Next), \+ may_be(Next, det) )
    ->  (   listed(Word, approximator), may_be(Next, num), after([prep], Before)
        ->  as(adv, Preposition, Reading)
        ;   ( may_be(Token, adv) ; may_be(Token, adj) )
        ->  \+ ( reading(Next, adj, Adjective), has(Adjective, ending, '') ),
            ( may_be(Next, det) ; may_be(Next, pron) ; nominal_ahead([Next|Later]) ), Reading = Preposition
        ;   Reading = Preposition
        )
    ;   listed(Word, postposition), after([noun, pron], Before) -> as(postposition, Preposition, Reading)
    ;   \+ may_be(Token, adj), \+ may_be(Token, adv), as(particle, Preposition, Reading)
    ).

% Of several nouns, the one that agrees with the determiner. Alone, a form is in all its nouns' cells.
noun(Token, Before, Reading) :-
    (   member(Determiner, Before), \+ has(Determiner, cat, adj) -> true ; Determiner = none{} ),
    (   has(Determiner, cat, det), reading(Token, noun, Noun), holds(Noun, cells, Cell),
        holds(Determiner, cells, Cell)
    ->  true
    ;   reading(Token, noun, Noun)
    ),
    findall(Own, ( reading(Token, noun, Other), holds(Other, cells, Own) ), Found), sort(Found, Cells),
    ( Cells == [] -> Reading = Noun ; set(Noun, [cells=Cells], Reading) ).

verb(Token, Before, After, Reading) :-
    findall(Verb, ( reading(Token, verb, Verb),
                    ( Before == [] -> true ; \+ has(Verb, inflections, [imperative]) ) ), Verbs),
    Verbs = [First|_],
    (   ends_group(After), other_finite(Before, []), member(Reading, Verbs), nonfinite(Reading) -> true
    ;   ( may_be(Token, adv) ; may_be(Token, adj) ; may_be(Token, det) )
    ->  member(Reading, Verbs),
        (   ends_group(After), nonfinite(Reading), \+ may_be(Token, adv), \+ after([det], Before)
        ;   holds(Reading, inflections, _-_), \+ after([det, prep], Before), \+ other_finite(Before, After),
            \+ ( Before == [], may_be(Token, adv) )
        )
    ;   member(Reading, Verbs), holds(Reading, inflections, Tense-_), Tense \== subjunctive -> true
    ;   Reading = First
    ).

standing_alone(Determiner, Reading) :-
    (   has(Determiner, word, der), german_senses(das, pron, Senses) -> true
    ;   has(Determiner, senses, Senses)
    ),
    has(Determiner, cells, Own),
    (   has(Determiner, paradigm, mixed)
    ->  union(Own, [nom-m, nom-n, acc-n], Cells)
    ;   Cells = Own
    ),
    set(Determiner, [cat=pron, pos=pron, kind=pronoun, person=3, senses=Senses, cells=Cells], Reading).

% The tokens up to the next mark or coordinator.
stretch([], []).
stretch([Token|Tokens], Stretch) :-
    ( is_boundary(Token) -> Stretch = [] ; Stretch = [Token|More], stretch(Tokens, More) ).

finite_verb(Token) :- reading(Token, verb, Verb), holds(Verb, inflections, _-_), !.
plain_finite(Token) :- finite_verb(Token), forall(holds(Token, readings, Reading), has(Reading, cat, verb)).
nonfinite(Verb) :-
    holds(Verb, inflections, Inflection), memberchk(Inflection, [infinitive, zu, participle]), !.

other_finite(Before, After) :-
    (   stretch(Before, Terminals), member(Verb, Terminals), has(Verb, cat, verb),
        holds(Verb, inflections, _-_)
    ;   stretch(After, Tokens), append(_, [Token|Rest], Tokens), plain_finite(Token),
        \+ ( ends_group(Rest), reading(Token, verb, Verb), nonfinite(Verb) )
    ),
    !.

% Only verbs follow, or a comparison.
ends_group([]).
ends_group([Token|Tokens]) :-
    (   is_boundary(Token) -> true
    ;   has(Token, lower, Word), memberchk(Word, [als, wie]) -> true
    ;   ( may_be(Token, verb) ; has(Token, form, zu) ) -> ends_group(Tokens)
    ).

% The first verb ahead stands at the end of its clause; this is the last of its group.
clause_end(Tokens, Verb) :- append(Before, [Token|After], Tokens),
    (   has(Token, shape, mark), \+ list_comma(Token, Before, After), \+ has(Token, form, '('),
        \+ has(Token, form, ')')
    ->  !, fail
    ;   reading(Token, verb, Own), \+ has(Own, inflections, [imperative]),
        (   ends_group(After)
        ->  \+ ( After = [Next|_], ( may_be(Next, verb) ; has(Next, form, zu) ) ), !,
            ( last(Before, Zu), has(Zu, form, zu) -> set(Own, [inflections=[zu]], Verb) ; Verb = Own )
        ;   plain_finite(Token), !, fail
        )
    ).

list_comma(Comma, [_|_], [Next|_]) :- has(Comma, form, ','), may_be(Next, noun).

verb_final(Tokens) :-
    clause_end(Tokens, Verb),
    (   holds(Verb, inflections, _-_) -> true
    ;   holds(Verb, inflections, participle)
    ).

looking_ahead([], []).
looking_ahead([Terminal0|Terminals0], [Terminal|Terminals]) :-
    has(Terminal0, cat, Category),
    (   memberchk(Category, [comma, coordinator])
    ->  ahead(Terminals0, Ahead, Last), set(Terminal0, [ahead=Ahead, verb_last=Last], Terminal)
    ;   has(Terminal0, word, von), stretch(Terminals0, Stretch), member(Verb, Stretch),
        holds(Verb, inflections, participle)
    ->  set(Terminal0, [ahead=participle], Terminal)
    ;   Terminal = Terminal0
    ),
    looking_ahead(Terminals0, Terminals).

ahead([First|Terminals], Ahead, Final) :- has(First, cat, coordinator), !, ahead(Terminals, Ahead, Final).
ahead(Terminals, Ahead, Final) :-
    verbs_ahead(Terminals, Verbs, Final),
    (   Verbs == [] -> Ahead = none
    ;   Verbs = [First|_], Final == false, holds(First, inflections, _-_) -> Ahead = finite
    ;   member(Verb, Verbs), \+ nonfinite(Verb) -> Ahead = finite
    ;   member(Verb, Verbs), holds(Verb, inflections, zu) -> Ahead = zu
    ;   Ahead = verb
    ).

% The first group of verbs, and whether it ends the stretch.
verbs_ahead([], [], true).
verbs_ahead([Terminal|Terminals], Verbs, Final) :-
    has(Terminal, cat, Category),
    (   Category == verb
    ->  Verbs = [Terminal|More],
        (   Terminals = [Next|_], has(Next, cat, verb) -> verbs_ahead(Terminals, More, Final)
        ;   More = [], (   ( Terminals == [] ; Terminals = [Next|_], is_boundary(Next) ) -> Final = true
                       ;   Final = false
                       )
        )
    ;   memberchk(Category, [comma, stop, subordinator, relative, close]) -> Verbs = [], Final = true
    ;   Category == coordinator, \+ ( Terminals = [Next|_], has(Next, cat, Own),
                                      memberchk(Own, [noun, adj, num]) )
    ->  Verbs = [], Final = true
    ;   Category == open, append(_, [Close|Later], Terminals), has(Close, cat, close)
    ->  verbs_ahead(Later, Verbs, Final)
    ;   verbs_ahead(Terminals, Verbs, Final)
    ).
