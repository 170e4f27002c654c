:- encoding(utf8).
:- module(transfer_article_cues, [likely_readings/5, place_in_clause/2]).
/** <module> What speaks for an article and a number

A noun has cues: its place in the clause, the clause's tense and mood, its modifiers, its class, and
the habits of its English word. dictionaries/en/article_cues.tsv says what each cue adds to the cost of
"a book", "book", "the books" and "books", as against "the book". tools/fit_articles.py writes the table.
*/
:- use_module('../lexicon', [lineage/2, remembered/3, usage/2]).
:- use_module('../lexicon/memo', [table_row/1]).
:- use_module('../english/morphology', [plural/2, indefinite_article/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').

% tools/article_cases.pl takes over here to record the cues.
:- dynamic other_costs/5.

%!  likely_readings(+Frame, +Env, +Phrase, +Readings, -Costed) is det.
%   Readings are Kind-Reading pairs. Costed has Cost-Reading for those that usage could still prefer.
likely_readings(Frame, Env, Phrase, Readings, Costed) :- other_costs(Frame, Env, Phrase, Readings, Costed), !.
likely_readings(Frame, Env, Phrase, Readings, Costed) :-
    findall(Cue, cue(Frame, Env, Phrase, Cue), Cues),
    sense(Frame, sense(_, _, Template, Class, _)),
    remembered(article_costs(Template, Class), Own, word_costs(Template, Class, Own)),
    cue_costs(Cues, Own, Costs),
    costed(Readings, Costs, All), keysort(All, [Least-Best|Others]),
    Limit is Least + 300, within(Others, Limit, Close), Costed = [Least-Best|Close].

within([Cost-Reading|Others], Limit, [Cost-Reading|Close]) :- Cost =< Limit, !, within(Others, Limit, Close).
within(_, _, []).

costed([], _, []).
costed([Kind-Reading|Readings], Costs, [Cost-Reading|Costed]) :-
    kind_cost(Kind, Costs, Cost), costed(Readings, Costs, Costed).

kind_cost(the, _, 0).
kind_cost(a, costs(Cost, _, _, _), Cost).
kind_cost(bare, costs(_, Cost, _, _), Cost).
kind_cost(the_plural, costs(_, _, Cost, _), Cost).
kind_cost(plural, costs(_, _, _, Cost), Cost).

% A cue is a name, or Name-Percent where it holds by degrees.
cue_costs([], Costs, Costs).
cue_costs([Cue|Cues], costs(A0, B0, T0, P0), Costs) :-
    ( Cue = Name-Percent -> true ; Name = Cue, Percent = 100 ),
    (   table_row(article_cue(Name, A, B, T, P))
    ->  A1 is A0 + A * Percent // 100, B1 is B0 + B * Percent // 100,
        T1 is T0 + T * Percent // 100, P1 is P0 + P * Percent // 100,
        cue_costs(Cues, costs(A1, B1, T1, P1), Costs)
    ;   cue_costs(Cues, costs(A0, B0, T0, P0), Costs)
    ).

word_costs(Template, Class, Costs) :-
    remembered(class_costs(Class), Shared,
               ( word_cues([], Class, Cues), cue_costs(Cues, costs(0, 0, 0, 0), Shared) )),
    ( head_noun(Template, Noun), habits(Noun, Habits) -> cue_costs(Habits, Shared, Costs) ; Costs = Shared ).

word_cues(Template, Class, Cues) :-
    lineage(Class, Classes), maplist(atom_concat(class_), Classes, Named),
    ( head_noun(Template, Noun), habits(Noun, Habits) -> append(Habits, Named, Cues) ; Cues = Named ).

head_noun(Template, Noun) :-
    (   append(_, [Noun, Preposition, _|_], Template), memberchk(Preposition, [of, in, for, on, to, with])
    ->  true
    ;   last(Template, Noun)
    ),
    atom(Noun).

% How much rarer each form is than "the book". A modifier would hide this from the trigram model.
habits(Word, [seldom_with_a-A, seldom_bare-B, seldom_the_plural-T, seldom_plural-P]) :-
    downcase_atom(Word, Noun), plural(Noun, Nouns), indefinite_article(Noun, An),
    usage([[the, Noun], [An, Noun], [of, Noun], [the, Nouns], [of, Nouns]], [The|Others]),
    maplist(rarer(The), Others, [A, B, T, P]).

rarer(Base, Cost, Difference) :- Difference is max(-200, min(300, Cost - Base)).

cue(Frame, Env, Phrase, Cue) :-
    place_in_clause(Frame, Place),
    (   Cue = Place
    ;   time(Env, Time),
        (   Cue = Time
        ;   timed(Place, Time, Cue)
        ;   Time == past, class_of(Frame, human), \+ has(Frame, plural), Cue = past_person
        ;   Time == not_past, Place == topic, \+ part(Frame, _, _), Cue = timeless_topic
        )
    ;   \+ has(Env, formal, true), Place == object, \+ has(Env, command, true),
        (   has(Env, habitual, true) -> Cue = short_habitual_object
        ;   class_of(Frame, entity), Cue = short_thing_object
        )
    ;   has(Frame, role, Role), memberchk(Role, [like, as]), Cue = likeness
    ;   has(Phrase, restricted), Place == complement, Cue = restricted_complement
    ;   has(Phrase, described), Place == complement, Cue = described_complement
    ).
cue(Frame, _, _, Cue) :-
    (   has(Frame, given), Cue = given
    ;   has(Frame, introduced), Cue = introduced
    ;   has(Frame, generic), Cue = generic
    ;   has(Frame, plural), Cue = marked_plural
    ;   has(Frame, listed, Length), ( Cue = listed ; Length > 2, Cue = long_list )
    ;   has(Frame, among_plurals), Cue = among_plurals
    ;   has(Frame, quoted), Cue = quoted
    ;   class_in(Frame, [machine, product, software, data, website]), Cue = device
    ;   has(Frame, owner), Cue = owner
    ;   has(Frame, word, 사람), Cue = people
    ;   sense_has(Frame, mass), Cue = mass
    ;   sense_has(Frame, the), Cue = unique
    ;   sense_has(Frame, plural), Cue = plural_word
    ).
cue(_, Env, _, Cue) :-
    (   has(Env, formal, true), Cue = formal
    ;   \+ has(Env, formal, true), Cue = short
    ;   has(Env, informal, true), Cue = informal
    ;   has(Env, negative, true), Cue = negative
    ;   has(Env, question, true), Cue = question
    ;   has(Env, command, true), Cue = command
    ;   has(Env, habitual, true), Cue = habitual
    ;   has(Env, self, they), Cue = plural_subject
    ).
cue(_, _, Phrase, Cue) :-
    (   has(Phrase, restricted), Cue = restricted
    ;   has(Phrase, described), Cue = described
    ;   has(Phrase, qualified), Cue = qualified
    ;   has(Phrase, named), Cue = named
    ;   has(Phrase, definite), Cue = definite
    ;   has(Phrase, demonstrative), Cue = demonstrative
    ;   has(Phrase, determined), Cue = determined
    ;   has(Phrase, possessed), Cue = possessed
    ;   has(Phrase, measured), Cue = measured
    ;   has(Phrase, exemplified), Cue = exemplified
    ;   has(Phrase, compound, [_|_]), Cue = compound
    ).
cue(Frame, _, _, Cue) :-
    has(Frame, parts, Parts), ( Parts == [] -> Cue = alone ; member(Part, Parts), part_cue(Part, Cue) ).

part_cue(Part, Cue) :-
    has(Part, role, Role),
    (   Role == adnominal
    ->  \+ is_adjective(Part),
        (   has(Part, gap, object) -> Cue = object_relative
        ;   \+ has(Part, gap) -> Cue = content_clause
        ;   has(Part, ending, adnominal(anterior)) -> Cue = past_relative
        ;   Cue = present_relative
        )
    ;   Role == genitive
    ->  ( has(Part, plural) -> Cue = plural_owner ; has(Part, kind, name) -> Cue = named_owner )
    ).

%!  place_in_clause(+Frame, -Place) is det.
%   A member of a list has the place of the whole.
place_in_clause(Frame, Place) :- has(Frame, list_place, Place), !.
place_in_clause(Frame, Place) :-
    value(Frame, slot, none, Slot), value(Frame, role, none, Role),
    (   has(Frame, marker, complement) -> Place = complement
    ;   Slot == subject -> ( holds(Frame, focus, topic) -> Place = topic ; Place = subject )
    ;   Slot == obj -> Place = object
    ;   memberchk(Role, [genitive, whole, modifier, location, goal, time, means]) -> Place = Role
    ;   Place = oblique
    ).

time(Env, Time) :- value(Env, tense, present, Tense), ( Tense == past -> Time = past ; Time = not_past ).

timed(topic, past, past_topic).
timed(subject, past, past_subject).
timed(object, past, past_object).
