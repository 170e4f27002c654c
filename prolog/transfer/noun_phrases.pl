:- encoding(utf8).
:- module(transfer_noun_phrases, [noun_phrase/4, conjuncts/3]).
/** <module> Noun phrases

Korean puts every modifier before the noun. In English a determiner, a possessor and a bare
adjective stay there, and the rest follows: the of-phrase, other phrases, then clauses.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../english/generation', [agreement/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(words).
:- use_module(articles).
:- use_module(compounds).
:- use_module(pronouns).
:- use_module(quantities).
:- use_module(adjuncts).
:- use_module(links).
:- use_module(noun_clauses).
:- use_module(relative_clauses).

%!  noun_phrase(+Frame, +Case, +Env, -Phrase) is det.
%   Frame is a thing or a noun clause, with any that are joined to it. Phrase is an np.
noun_phrase(Frame, Case, Env, Phrase) :-
    conjuncts(Frame, Members, Conjunction),
    (   Members = [Only] -> single(Only, Case, Env, Phrase0)
    ;   (   Members = [_, _, _|_], \+ has(Frame, marker, complement) -> maplist(generic, Members, Listed)
        ;   Listed = Members
        ),
        maplist(member_phrase(Case, Env), Listed, Phrases),
        (   holds(Frame, focus, and_others), \+ has(Frame, role, examples) -> append(Phrases, [[so, on]], All)
        ;   All = Phrases
        ),
        joined(Conjunction, All, Words),
        ( Conjunction == and -> Agreement = plural ; last(Phrases, Last), agreement(Last, Agreement) ),
        Phrase0 = np{head:Words, number:singular, agreement:Agreement}
    ),
    (   has(Frame, all, Whole), \+ ( Members = [_], is_clause(Frame) )
    ->  add(Phrase0, outer, [Whole], Phrase1)
    ;   Phrase1 = Phrase0
    ),
    with_focus(Frame, Members, Env, Phrase1, Phrase).

% The members of a list, and examples, stand for their kinds.
generic(Frame0, Frame) :- set(Frame0, [generic=true], Frame).

member_phrase(Case, Env, Member, Phrase) :- single(Member, Case, Env, Phrase).

joined(as_well_as, Phrases, [not, only, Front, but, also, Last]) :- !,
    append(Others, [Last], Phrases), listed(Others, and, Front).
joined(not_but, Phrases, [Last, ',', not, Front]) :-
    !, append(Others, [Last], Phrases), listed(Others, or, Front).
joined(Conjunction, Phrases, Words) :- listed(Phrases, Conjunction, Words).

%!  conjuncts(+Frame, -Members, -Conjunction) is det.
conjuncts(Frame0, Members, Conjunction) :-
    (   take_part(conjunct, Frame0, Earlier0, Frame1)
    ->  (   take_part(conjunction, Frame1, Word, Frame)
        ->  ( has(Word, word, Or), memberchk(Or, [또는, 혹은, 즉]) -> Own = or ; Own = and )
        ;   Frame = Frame1, ( has(Earlier0, marker, conjunction(Own)) -> true ; Own = list )
        ),
        carry([slot, generic, introduced], Frame, Earlier0, Earlier),
        conjuncts(Earlier, Front, Inner), conjuncts(Frame, Back, _),
        append(Front, Back, Members),
        ( Own == list -> Conjunction = Inner ; Conjunction = Own )
    ;   Members = [Frame0], Conjunction = and
    ).

with_focus(Frame, Members, Env, Phrase0, Phrase) :-
    value(Frame, focus, [], Focus), foldl(focused(Frame, Members, Env), Focus, Phrase0, Phrase).

focused(Frame, Members, Env, Focus, Phrase0, Phrase) :-
    (   memberchk(Focus-Word, [only-only, nothing_but-only, even-even]), \+ has(Frame, role, genitive),
        \+ part(Frame, adverb, _),
        \+ ( ( Counted = Frame ; part(Frame, count, Counted) ), has(Counted, hedges, [_|_]) )
    ->  add(Phrase0, outer, [Word], Phrase)
    ;   Focus == and_others, Members = [_], \+ has(Frame, role, examples)
    ->  add(Phrase0, after, [and, others], Phrase)
    ;   Focus == also, has(Frame, kind, quantity), has(Env, negative, true)
    ->  add(Phrase0, outer, [even], Phrase)
    ;   Phrase = Phrase0
    ).

single(Frame, _, Env, Phrase) :- is_clause(Frame), !,
    noun_clause(Frame, Env, Words), Phrase = np{head:[Words], number:singular, clausal:true}.
single(Frame, _, Env, np{head:[Words], number:singular}) :-
    has(Frame, type, modifier), !, adverb_phrase(Frame, Env, Words).
single(Frame, _, Env, np{head:[Words], number:singular}) :-
    has(Frame, word, 것), has(Frame, marker, complement), parts(Frame, [Part]), has(Part, role, modifier), !,
    has(Part, marker, modifier(Meaning)), set(Part, [role=Meaning], Adjunct), adjunct(Adjunct, Env, Words).
single(Frame, _, Env, np{head:Words, number:singular}) :-
    has(Frame, word, 것), parts(Frame, [Owner]), has(Owner, role, Role),
    memberchk(Role, [genitive, compound]), class_of(Owner, human), !,
    (   plays(Owner, personal)
    ->  pronoun_for(Owner, Pronoun), pronoun_form(Pronoun, independent, Word), Words = [Word]
    ;   noun_phrase(Owner, possessive, Env, Phrase),
        ( has(Owner, kind, pronoun) -> Words = [Phrase] ; Words = [Phrase, possessive] )
    ).
single(Frame, _, Env, np{head:[how, Words], number:singular}) :-
    has(Frame, word, Word), parts(Frame, [Clause]), has(Clause, role, adnominal), \+ has(Clause, gap),
    \+ part(Clause, subject, _), has(Clause, ending, adnominal(present)),
    (   Word == 법 -> true
    ;   Word == 방법, has(Env, governor, verb(Verb)),
        memberchk(Verb, [know, learn, teach, show, explain, tell])
    ),
    !, set(Clause, [operators=[]], Bare), clause_phrase(Bare, infinitive, Env, Words).
single(Frame0, Case, Env, Phrase) :-
    take_parts(with_role(compound), Frame0, Nouns, Bare),
    (   last(Nouns, Noun), has(Noun, outer, Span), \+ has(Frame0, span, Span)
    ->  set(Bare, [after_unquoted=true], Frame1)
    ;   Frame1 = Bare
    ),
    head(Frame1, Nouns, Case, Env, Frame, Phrase0, Wholes),
    notes(Frame, Notes), add(Phrase0, after, Notes, Phrase1),
    with_wholes(Wholes, Frame, Parts),
    reverse(Parts, Nearest),
    partition(follows_closely, Nearest, Close, Far), append(Close, Far, Ordered),
    foldl(modified(Frame, Env), Ordered, Phrase1, Phrase2),
    ( holds(Frame, focus, every) -> determined([every], singular, Phrase2, Phrase3) ; Phrase3 = Phrase2 ),
    ( has(Phrase3, number) -> Phrase4 = Phrase3 ; with_article(Frame, Env, Phrase3, Phrase4) ),
    quoted(Frame, Phrase4, Phrase).

follows_closely(Part) :- has(Part, role, Role), memberchk(Role, [whole, genitive, count]).

quoted(Frame, Phrase0, Phrase) :-
    (   \+ has(Frame, quoted) -> Phrase = Phrase0
    ;   part(Frame, Role, Part), Role \== compound, has(Part, outer, Span), has(Frame, span, Span)
    ->  agreement(Phrase0, Agreement),
        Phrase = np{head:[open_quote, Phrase0, close_quote], number:singular, agreement:Agreement}
    ;   has(Frame, after_unquoted) -> set(Phrase0, [quoted=head], Phrase)
    ;   set(Phrase0, [quoted=true], Phrase)
    ).

% The modifiers of 학생 대부분 are the students'.
with_wholes([], Frame, Parts) :- parts(Frame, Parts).
with_wholes([Whole0], Frame, Parts) :-
    parts(Frame, Own),
    (   plays(Frame, partitive) -> foldl(add_part, Own, Whole0, Whole1), Kept = []
    ;   Whole1 = Whole0, Kept = Own
    ),
    set(Whole1, [role=whole], Whole), append(Kept, [Whole], Parts).

head(Frame, Nouns, _, Env, Frame, Phrase, []) :-
    has(Frame, kind, Kind), memberchk(Kind, [quantity, date]), !,
    ( Kind == date -> date_phrase(Frame, Plain) ; quantity_phrase(Frame, Env, Plain) ),
    (   has(Frame, date, [clock(_, _, _)]), append(Front, [Day0], Nouns), class_in(Day0, [day, weekday])
    ->  foldl(add_part, Front, Day0, Day1), set(Day1, [role=time], Day), adjunct(Day, Env, When),
        add(Plain, after, [When], Whole)
    ;   maplist(before_quantity(Env), Nouns, Before), add(Plain, outer, Before, Whole)
    ),
    (   has(Frame, edge, Edge), sense_feature(Edge, mod(Word))
    ->  ( has(Whole, head, [the|Head]) -> set(Whole, [determiner=the, head=Head], Bare) ; Bare = Whole ),
        before(Word, [], Bare, Phrase)
    ;   Phrase = Whole
    ).
head(Frame, [], Case, Env, Frame, Phrase, []) :- has(Frame, kind, pronoun), !,
    (   Case == possessive -> Own = possessive ; Own = Case ),
    pronoun_phrase(Frame, Own, Env, Phrase).
head(Frame0, [Noun], Case, Env, Frame, Phrase, []) :-
    has(Noun, kind, pronoun), plays(Frame0, reflexive), !,
    carry([parts], Frame0, Noun, Frame), ( Case == object -> Own = reflexive ; Own = Case ),
    (   plays(Noun, personal) -> pronoun_phrase(Noun, Own, Env, Phrase)
    ;   pronoun_phrase(Noun, Case, Env, Phrase)
    ).
head(Frame0, Nouns, _, Env, Frame, Phrase, Wholes) :-
    compound_head(Frame0, Nouns, Env, Frame, Phrase0, Wholes),
    (   plays(Frame, partitive) -> set(Phrase0, [number=singular, agreement=plural], Phrase)
    ;   Phrase = Phrase0
    ).

before_quantity(Env, Noun, Words) :- attributive(Noun, Env, Words).

modified(Frame, Env, Part, Phrase0, Phrase) :-
    has(Part, role, Role),
    (   modifier(Role, Part, Frame, Env, Phrase0, Phrase) -> true
    ;   adjunct(Part, Env, Words), add(Phrase0, after, [Words], Phrase)
    ).

determined(Words, Number, Phrase0, Phrase) :-
    value(Phrase0, determiner, [], Inner),
    set(Phrase0, [determiner=[Words, Inner], determined=true], Phrase1),
    (   ( Number == open ; has(Phrase0, counted) ) -> Phrase = Phrase1
    ;   set(Phrase1, [counted=Number], Phrase)
    ).

before(Words, Features, Phrase0, Phrase) :-
    value(Phrase0, before, [], Inner), set(Phrase0, [before=[Words, Inner]|Features], Phrase).

after(Words, Feature, Phrase0, Phrase) :-
    add(Phrase0, after, [Words], Phrase1), set(Phrase1, [Feature=true], Phrase).

modifier(count, Quantity, _, _, Phrase0, Phrase) :-
    has(Quantity, count, 1), has(Quantity, spelled), has(Quantity, bare_number), has(Quantity, hedges, []),
    has(Quantity, marker, none), !,
    set(Phrase0, [article=a, counted=singular], Phrase).
% 시속 100km의 속도: "a speed of 100 km per hour".
modifier(count, Quantity, Frame, Env, Phrase0, Phrase) :-
    \+ has(Quantity, bare_number), \+ plays(Quantity, classifier), \+ plays(Quantity, adverb),
    (   class_in(Frame, [attribute, price, degree, rate, portion, amount, age_of_life, duration]) -> true
    ;   \+ class_of(Quantity, rate), \+ class_of(Frame, money), \+ sense_has(Frame, mass),
        class_in(Frame, [abstract, place, event])
    ),
    !,
    quantity_phrase(Quantity, Env, Measure), after([of, Measure], described, Phrase0, Phrase1),
    set(Phrase1, [article=a, counted=singular], Phrase).
modifier(count, Quantity, _, Env, Phrase0, Phrase) :-
    has(Quantity, at, At),
    (   ( has(Quantity, bare_number) ; plays(Quantity, classifier) ; plays(Quantity, adverb) )
    ->  count_words(Quantity, Env, Words, Number),
        (   has(Quantity, count, fraction(_, _))
        ->  determined(from(At, [Words, of, the]), open, Phrase0, Phrase)
        ;   determined(from(At, Words), Number, Phrase0, Phrase)
        )
    ;   quantity_phrase(Quantity, Env, Measure), determined([Measure, of], plural, Phrase0, Phrase)
    ).
modifier(determiner, Part, Frame, Env, Phrase0, Phrase) :-
    adverb_phrase(Part, Env, Words), has(Part, at, At), sense(Part, Sense), sense_template(Sense, Template),
    ( plays(Part, plural) -> Number = plural ; plays(Part, singular) -> Number = singular ; Number = open ),
    (   ( sense_part(Sense, adj) ; sense_part(Sense, prefix) ; plays(Part, adjective) )
    ->  ( plays(Part, definite) -> Features = [definite=true] ; Features = [qualified=true] ),
        (   Template == [other], \+ has(Frame, plural), \+ sense_has(Frame, mass), \+ has(Phrase0, counted)
        ->  has(Frame, id, Id),
            set(Phrase0,
                [number=open(article(Id),
                             [option(other, 0, from(At, other), plural),
                              option(another, 20, from(At, another), singular)])],
                Phrase)
        ;   Number == open -> before(Words, Features, Phrase0, Phrase)
        ;   before(Words, [counted=Number|Features], Phrase0, Phrase)
        )
    ;   plays(Part, predeterminer) -> add(Phrase0, outer, [Words], Phrase1), set(Phrase1, [article=a], Phrase)
    ;   plays(Part, wh), \+ has(Env, question, true)
    ->  ( ( has(Env, negative, true) ; has(Frame, free_choice) ) -> Word = any ; Word = some ),
        determined(from(At, Word), open, Phrase0, Phrase)
    ;   Template = [Singular], memberchk(Singular-Plural, [this-these, that-those])
    ->  (   \+ ( sense_has(Frame, mass), \+ has(Frame, plural) ),
            (   Number == plural
            ;   has(Frame, plural)
            ;   sense_has(Frame, plural)
            ;   already_plural(Frame)
            ;   has(Phrase0, counted, plural)
            )
        ->  determined(from(At, Plural), plural, Phrase0, Phrase)
        ;   determined(from(At, Singular), singular, Phrase0, Phrase)
        )
    ;   Template == [the], has(Phrase0, determined), \+ has(Phrase0, counted) -> Phrase = Phrase0
    ;   determined(Words, Number, Phrase0, Phrase)
    ).
modifier(adverb, Part, _, Env, Phrase0, Phrase) :-
    adverb_phrase(Part, Env, Words), add(Phrase0, outer, [Words], Phrase).
modifier(whole, Part0, Frame, Env, Phrase0, Phrase) :-
    (   plays(Frame, partitive) -> set(Part0, [given=true], Part1), countable_whole(Part1, Part)
    ;   Part = Part0
    ),
    of_phrase(Part, Frame, Env, Phrase0, Phrase).
modifier(genitive, Part, Frame, Env, Phrase0, Phrase) :- genitive(Part, Frame, Env, Phrase0, Phrase).
modifier(examples, Part, _, Env, Phrase0, Phrase) :-
    generic(Part, Examples), noun_phrase(Examples, object, Env, Words),
    after([such, as, Words], exemplified, Phrase0, Phrase1),
    ( has(Phrase1, counted) -> Phrase = Phrase1 ; set(Phrase1, [counted=plural], Phrase) ).
% 액체와 같은 성질: a thing is no example of a property, so this is "the same … as".
modifier(modifier, Part, Frame, Env, Phrase0, Phrase) :-
    has(Part, marker, modifier(such_as)), \+ part(Part, conjunct, _), \+ has(Part, focus, [_|_]),
    class_in(Frame, [attribute, quantity, time, method, kind]), class_in(Part, [entity, place]), !,
    noun_phrase(Part, object, Env, Words), has(Part, last, At),
    before(from(At, same), [definite=true], Phrase0, Phrase1), add(Phrase1, after, [as, Words], Phrase).
modifier(modifier, Part, Frame, Env, Phrase0, Phrase) :-
    has(Part, marker, Marker), compound(Marker), arg(1, Marker, Meaning),
    (   Meaning == among, ( has(Frame, kind, quantity) ; has(Frame, kind, pronoun) )
    ->  countable_whole(Part, Whole0), set(Whole0, [given=true], Whole),
        noun_phrase(Whole, object, Env, Words), Preposition = [of]
    ;   (   memberchk(Meaning, [per, by, called]) -> set(Part, [article=none, singular=true], Object)
        ;   Meaning == such_as -> generic(Part, Object)
        ;   Object = Part
        ),
        noun_phrase(Object, object, Env, Words), modifier_preposition(Meaning, Part, Frame, Preposition)
    ),
    after([Preposition, Words], described, Phrase0, Phrase1),
    (   Meaning == such_as, \+ has(Phrase1, counted), \+ has(Frame, marker, complement)
    ->  set(Phrase1, [counted=plural], Phrase2), unset(Phrase2, described, Phrase)
    ;   Phrase = Phrase1
    ).
% 톰이 가장 좋아하는 책: "Tom's favorite book".
modifier(adnominal, Clause, Frame, Env, Phrase0, Phrase) :-
    has(Clause, word, 좋아하), has(Clause, gap, object), has(Clause, operators, []),
    degree(Clause, superlative), parts(Clause, [_, Liker, _]), has(Liker, role, subject), !,
    has(Clause, at, At), before(from(At, favorite), [], Phrase0, Phrase1),
    genitive(Liker, Frame, Env, Phrase1, Phrase).
modifier(adnominal, Clause, Frame, Env, Phrase0, Phrase) :-
    adnominal_phrase(Clause, Frame, Phrase0, Env, Placed),
    (   Placed = before(Words, Features) -> before(Words, Features, Phrase0, Phrase)
    ;   Placed = compared(Words, Features, Standard)
    ->  before(Words, Features, Phrase0, Phrase1), add(Phrase1, after, [Standard], Phrase)
    ;   Placed = quantifier(Words, Standard)
    ->  determined(Words, plural, Phrase0, Phrase1), add(Phrase1, after, [Standard], Phrase)
    ;   Placed = quantifier(Words) -> determined(Words, plural, Phrase0, Phrase)
    ;   Placed = after(Words, Feature), after(Words, Feature, Phrase0, Phrase)
    ).

countable_whole(Whole0, Whole) :-
    (   ( is_clause(Whole0) ; has(Whole0, kind, common), \+ sense_has(Whole0, mass) )
    ->  set(Whole0, [plural=true], Whole)
    ;   Whole = Whole0
    ).

modifier_preposition(concerning, _, Frame, Words) :- sense_has(Frame, of(Text)), !, words(Text, Words).
modifier_preposition(concerning, _, Frame, [Word]) :- !,
    ( class_in(Frame, [information, document, artwork, idea, feeling]) -> Word = about ; Word = on ).
modifier_preposition(such_as, Part, Frame, [like]) :-
    has(Frame, marker, complement), \+ part(Part, conjunct, _), !.
modifier_preposition(among, Part, _, [during]) :- class_in(Part, [event, time]), !.
modifier_preposition(within, Part, _, [in]) :- \+ has(Part, kind, quantity), !.
modifier_preposition(Meaning, _, _, Words) :- relation_words(Meaning, Words).

genitive(Part0, Frame, Env, Phrase0, Phrase) :-
    has(Part0, at, At),
    (   is_clause(Part0) -> of_phrase(Part0, Frame, Env, Phrase0, Phrase)
    ;   ( has(Frame, count, fraction(_, _)) ; has(Frame, kind, quantity), class_of(Frame, rate) ),
        class_in(Part0, [human, animal, artefact])
    ->  countable_whole(Part0, Whole), of_phrase(Whole, Frame, Env, Phrase0, Phrase1),
        set(Phrase1, [agreement=plural], Phrase)
    ;   plays(Part0, partitive), \+ part(Part0, _, _)
    ->  english(Part0, Env, Words), determined(from(At, Words), plural, Phrase0, Phrase)
    ;   has(Part0, kind, quantity), \+ part(Part0, _, _), \+ has(Frame, kind, quantity),
        ( has(Part0, ordinal) ; plays(Part0, ordinal) ; plays(Part0, age) )
    ->  quantity_modifier(Part0, Env, Words), before(Words, [qualified=true], Phrase0, Phrase)
    ;   has(Part0, kind, quantity), \+ part(Part0, _, _), class_of(Part0, time_unit)
    ->  quantity_phrase(Part0, Env, Words), determined([Words, of], open, Phrase0, Phrase)
    ;   has(Part0, word, Kind), \+ has(Phrase0, number), \+ part(Part0, genitive, _),
        (   in_group(Kind, kind_noun) -> true
        ;   part(Part0, count, Count), has(Count, bare_number),
            class_in(Part0, [quantity, container, part, group, product])
        )
    ->  ( part(Part0, determiner, _) -> Sort = Part0 ; set(Part0, [introduced=true], Sort) ),
        noun_phrase(Sort, object, Env, Words), determined([Words, of], open, Phrase0, Phrase1),
        set(Phrase1, [measured=true], Phrase)
    ;   has(Part0, kind, common),
        ( sense_has(Part0, mod(Text)) -> true ; english(Part0, Env, [Text]), unique(Text) ),
        \+ part(Part0, _, _), \+ class_in(Part0, [entity, place, system])
    ->  words(Text, Words),
        ( Words = [Word], unique(Word) -> Features = [definite=true] ; Features = [qualified=true] ),
        before(from(At, Words), Features, Phrase0, Phrase)
    ;   has(Part0, kind, common), sense_has(Part0, mod(Word)), unique(Word),
        parts(Part0, Nouns), append(Front, [Last], Nouns), maplist(with_role(compound), Nouns)
    ->  foldl(add_part, Front, Last, Scope0), set(Scope0, [role=location], Scope), adjunct(Scope, Env, Where),
        before(from(At, Word), [definite=true], Phrase0, Phrase1), add(Phrase1, after, [Where], Phrase)
    ;   \+ has(Phrase0, number), \+ has(Phrase0, possessed), possessor(Part0, Frame),
        \+ ( part(Frame, determiner, Own), \+ has(Part0, kind, pronoun), \+ plays(Own, adjective),
             \+ is_adjective(Own) )
    ->  (   has(Part0, kind, pronoun), \+ plays(Part0, partitive)
        ->  noun_phrase(Part0, possessive, Env, Words)
        ;   ( has(Part0, plural) -> Part = Part0 ; set(Part0, [singular=true], Part) ),
            noun_phrase(Part, object, Env, Owner), Words = [Owner, possessive]
        ),
        determined(Words, open, Phrase0, Phrase1), set(Phrase1, [possessed=true], Phrase)
    ;   of_phrase(Part0, Frame, Env, Phrase0, Phrase)
    ).

possessor(Part, _) :-
    has(Part, kind, pronoun), \+ part(Part, conjunct, _), \+ class_of(Part, place), \+ plays(Part, partitive),
    !.
possessor(Part, Frame) :-
    \+ has(Part, notes), \+ has(Frame, kind, name),
    forall(part(Part, Role, Inner),
           ( memberchk(Role, [compound, determiner]) ; Role == genitive, has(Inner, kind, pronoun) )),
    (   class_in(Part, [human, animal]) -> weight(Part, Weight), Weight =< 3
    ;   has(Part, kind, name) -> \+ class_in(Frame, [place, portion]), weight(Part, Weight), Weight =< 2
    ;   class_of(Part, organisation) -> weight(Part, Weight), Weight =< 2
    ;   class_of(Part, time), sense_has(Part, bare)
    ).

of_phrase(Part, Frame, Env, Phrase0, Phrase) :-
    noun_phrase(Part, object, Env, Words),
    (   sense_has(Frame, of(Text)), \+ class_of(Part, agent) -> words(Text, Preposition)
    ;   class_of(Part, territory), class_in(Frame, [entity, place]),
        \+ class_in(Frame, [ruler, official, position, direction, people]), has(Frame, id, Id)
    ->  Preposition = either(genitive(Id), [0-of, 20-in])
    ;   Preposition = of
    ),
    after([Preposition, Words], restricted, Phrase0, Phrase).
