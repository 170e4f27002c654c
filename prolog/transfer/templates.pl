:- encoding(utf8).
:- module(transfer_templates, [main_verb/3, filled_template/6]).
/** <module> Filling a predicate's English template

`regard $obj [as $로]` takes the phrases in those slots. A preposition goes with its slot, but stays
behind where the slot is a relative clause's gap, a fronted question word or a passive's subject.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../english/morphology', [looks_plural/1]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(adjuncts).
:- use_module(heaviness).
:- use_module(noun_phrases).
:- use_module(pronouns).
:- use_module(words).

%!  main_verb(+Clause, -Verb, -Rest) is det.
%   Rest is the template after its verb. An adjective's words are gathered as adjective(Words).
main_verb(Clause, Verb, Rest) :-
    sense(Clause, Sense), sense_template(Sense, Template),
    (   Template = [to, Verb|Rest], sense_part(Sense, adj) -> true
    ;   sense_part(Sense, adj)
    ->  Verb = be, leading_words(Template, Words, Slots), Rest = [adjective(Words)|Slots]
    ;   Template = [Verb|Rest]
    ).

leading_words([Word|Items], [Word|Words], Rest) :- atomic(Word), !, leading_words(Items, Words, Rest).
leading_words(Rest, [], Rest).

%!  filled_template(+Template, +Verb, +Clause, +Env, -Phrase, -Heavy) is det.
%   Heavy holds a long phrase that fills a slot, which short adjuncts may precede.
filled_template(Template0, Verb, Clause, Env, Phrase, Heavy) :-
    pronoun_first(Template0, Verb, Clause, Template),
    maplist(item(Verb, Clause, Env), Template, Items),
    pairs_keys_values(Pairs, Template, Items), exclude(unfilled, Pairs, Filled),
    (   append(Before, [slot(Marker, Preposition, _)-Heavy|After], Filled), filler(Clause, Marker, Part),
        (   is_clause(Part) -> weight(Part, Weight), Weight > 2
        ;   Preposition \== [] -> After == [], heavy(Part), \+ part(Clause, adverb, _)
        ;   After \== [], Verb \== be, very_heavy(Part)
        ),
        forall(member(Item-_, After), ( light_slot(Item, Clause) ; atom(Item), is_clause(Part) ))
    ->  append(Before, After, Light), pairs_values(Light, Phrase)
    ;   pairs_values(Filled, Phrase), Heavy = []
    ).

unfilled(_-[]).

light_slot(slot(Marker, [_|_], _), Clause) :- filler(Clause, Marker, Part), weight(Part, Weight), Weight < 4.

% "turn it on", "show them the way"
pronoun_first([Particle, slot(obj, [], Fillers)|Rest], _, Clause, [slot(obj, [], Fillers), Particle|Rest]) :-
    atom(Particle), in_group(Particle, particle),
    ( filler(Clause, obj, Part) -> has(Part, kind, pronoun), \+ part(Part, _, _)
    ; has(Clause, understood_object) ), !.
pronoun_first([slot(obj, [], Fillers), slot(에게, [_], _)|Rest], Verb, Clause,
              [slot(에게, [], []), slot(obj, [], Fillers)|Rest]) :-
    in_group(Verb, takes_two_objects), filler(Clause, 에게, Recipient), weight(Recipient, 1),
    \+ has(Recipient, type, gap), filler(Clause, obj, Object),
    ( has(Recipient, kind, pronoun) ; is_clause(Object) ), \+ has(Object, kind, pronoun), !.
pronoun_first(Template, _, _, Template).

filler(Clause, Marker, Part) :- part(Clause, _, Part), has(Part, slot, Marker), !.

item(_, Clause, Env, adjective(Words0), Phrase) :-
    !,
    has(Clause, at, At), maplist(agreeing(Env), Words0, Words1), marked_guess(Clause, Env, Words1, Words),
    graded_words(Clause, Env, from(At, Words), Graded),
    (   degree(Clause, superlative) -> Phrase = [the, Graded]
    ;   has(Clause, by, Amount)
    ->  noun_phrase(Amount, object, Env, Measure),
        ( part(Clause, as_much_as, _) -> Phrase = [Measure, as, Graded] ; Phrase = [Measure, Graded] )
    ;   part(Clause, as_much_as, _) -> Phrase = [as, Graded]
    ;   Phrase = Graded
    ).
item(_, Clause, Env, noun(Words), Phrase) :-
    !,
    (   filler(Clause, noun, Part)
    ->  (   ( has(Part, type, gap) ; has(Part, fronted) ) -> Phrase = []
        ;   collocate(Part, Words, Clause, Env, Phrase)
        )
    ;   maplist(agreeing(Env), Words, Phrase)
    ).
item(Verb, Clause, Env, slot(Marker, Preposition, _), Phrase) :-
    !,
    has(Clause, at, At),
    (   filler(Clause, Marker, Part)
    ->  (   ( has(Part, type, gap) ; has(Part, fronted) )
        ->  ( plays(Part, adverb) -> Phrase = [] ; Phrase = from(At, Preposition) )
        ;   argument(Part, Preposition, Verb, Clause, Env, Phrase)
        )
    ;   Marker == 의, filler(Clause, noun, Noun), part(Noun, genitive, Owner)
    ->  argument(Owner, Preposition, Verb, Clause, Env, Phrase)
    ;   Marker == obj, has(Clause, object_shared) -> Phrase = []
    ;   Marker == obj, has(Clause, understood_object, Pronoun), \+ operator(Clause, passive)
    ->  personal(Pronoun, object, Object), Phrase = [from(At, Preposition), Object]
    ;   Marker == obj, operator(Clause, passive) -> Phrase = from(At, Preposition)
    ;   Marker == obj, in_group(Verb, needs_object), ( filler(Clause, 에게, _) ; filler(Clause, 에, _) ),
        \+ has(Clause, gap), \+ ( part(Clause, Role, _), memberchk(Role, [quotation, object]) )
    ->  Phrase = it
    ;   Marker == obj, \+ part(Clause, quotation, _), \+ part(Clause, caused, _), \+ filler(Clause, 에게, _),
        \+ part(Clause, object, _), \+ in_group(Verb, optional_object), \+ has(Env, terse, true),
        \+ has(Clause, ending, link(just_as)), \+ ( main_verb(Clause, _, [Particle|_]), atom(Particle) ),
        \+ part(Clause, link, _), \+ has(Clause, gap), Preposition == [], has(Clause, id, Id)
    ->  ( in_group(Verb, needs_object) -> Phrase = it ; Phrase = either(object(Id), [0-[], -120-it]) )
    ;   Phrase = []
    ).
item(_, Clause, Env, Word0, from(At, Word)) :- has(Clause, at, At), agreeing(Env, Word0, Word).

argument(Part, _, _, _, Env, Phrase) :-
    has(Part, role, location), parts(Part, [Clause]), plays(Clause, distance), has(Part, word, Word),
    memberchk(Word, [곳, 지점, 거리]), !, adjunct(Part, Env, Phrase).
argument(Part0, Preposition, _, _, Env, [Preposition, Phrase]) :-
    has(Part0, inner, Meaning), !, unset(Part0, inner, Plain), set(Plain, [role=Meaning], Part),
    adjunct(Part, Env, Phrase).
argument(Part0, Preposition0, Verb, Clause, Env0, [from(At, Preposition), Phrase]) :-
    has(Part0, last, At),
    (   has(Part0, relation, because_of), part(Clause, subject, Why), class_of(Why, reason)
    ->  Preposition = []
    ;   has(Part0, relation, Meaning) -> relation_words(Meaning, Preposition)
    ;   Preposition0 = [Word], memberchk(Word, [to, in, at]), directional(Part0, Word) -> Preposition = []
    ;   Preposition0 = [in], at_home(Part0) -> Preposition = [at]
    ;   Preposition0 = [in], sense_has(Part0, prep(Text)), \+ has(Part0, slot, obj), \+ has(Part0, slot, 로)
    ->  words(Text, Preposition)
    ;   is_clause(Part0), has(Part0, slot, obj), \+ has(Part0, marker, relation(about)),
        has(Part0, ending, nominal(Kind)),
        ( memberchk(Kind, [fact, question, prospective]) ; in_group(Verb, takes_infinitive) )
    ->  Preposition = []
    ;   Preposition = Preposition0
    ),
    ( ( Preposition == [] ; Verb == wait ) -> Governor = verb(Verb) ; Governor = preposition ),
    set(Env0, [governor=Governor], Env),
    (   ( class_of(Clause, have) ; Preposition == [as]
        ; memberchk(Verb, [become, remain, stay, constitute]) ),
        \+ has(Part0, given)
    ->  set(Part0, [introduced=true], Part)
    ;   Part = Part0
    ),
    place_phrase(Part, Preposition0, Env, Phrase).

directional(Part, _) :- has(Part, kind, pronoun), plays(Part, adverb), !.
directional(Part, to) :-
    \+ part(Part, _, _),
    ( at_home(Part) -> true ; sense(Part, Sense), sense_template(Sense, [Word]), in_group(Word, bare_goal) ).

% The template gives the noun and its article, and the Korean noun gives its modifiers.
collocate(Part0, Words0, Clause, Env, Phrase) :-
    maplist(agreeing(Env), Words0, Words),
    (   Words = [Article|Noun], Noun \== [], \+ Words0 = [Article|_] -> Own = Article
    ;   Words = [First|Noun], Noun \== [], memberchk(First-Own, [a-a, an-a, the-the]) -> true
    ;   Noun = Words, Own = none
    ),
    sense(Part0, sense(Key, _, _, Class, _)),
    (   sense(Clause, Sense), sense_slot(Sense, 의, _, _) -> take_parts(with_role(genitive), Part0, _, Part1)
    ;   Part1 = Part0
    ),
    ( Own == none, last(Noun, Last), \+ looks_plural(Last) -> Features = [mass] ; Features = [] ),
    (   has(Part0, plural) -> Number = []
    ;   memberchk(Own, [their, our]), Noun = [Each], in_group(Each, one_each) -> Number = [plural=true]
    ;   Number = [singular=true]
    ),
    set(Part1, [sense=sense(Key, noun, Noun, Class, Features), kind=common, article=Own|Number], Part),
    noun_phrase(Part, object, Env, Phrase).
