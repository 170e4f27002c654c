:- encoding(utf8).
:- module(transfer_noun_clauses, [noun_clause/3, quotation/3, extraposed/3]).
/** <module> Noun clauses, embedded questions and quotations

Whether a noun clause is a that-clause, an infinitive or a gerund depends on whether it has a
subject and a tense of its own, and on the English word that governs it: Env's `governor`, which is
`subject`, `preposition` or verb(Verb).
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(adjuncts, [degree/2]).
:- use_module(links).
:- use_module(relative_clauses, [attributive_adjectives/3]).
:- use_module(noun_phrases).
:- use_module(pronouns).
:- use_module(words).

%!  noun_clause(+Clause, +Env, -Phrase) is det.
noun_clause(Clause, Env0, Phrase) :-
    ( has(Env0, tense, past) -> set(Env0, [reported=true], Env) ; Env = Env0 ),
    value(Env, governor, subject, Governor),
    (   has(Clause, ending, nominal(question)) -> embedded_question(Clause, Env, Phrase)
    ;   has(Clause, gap, subject), attributive_adjectives(Clause, Env, Words),
        ( has(Clause, plural) ; has(Clause, word, 많) ; Governor \== subject )
    ->  (   ( has(Clause, plural) ; has(Clause, word, 많) ) -> Phrase = [Words, things]
        ;   degree(Clause, superlative) -> Phrase = [the, Words, thing]
        ;   Phrase = [something, Words]
        )
    ;   has(Clause, gap, object), has(Clause, ending, nominal(prospective)), \+ part(Clause, subject, _)
    ->  set(Clause, [operators=[]], Bare), clause_phrase(Bare, infinitive, Env, Words),
        ( has(Env, negative, true) -> Phrase = [anything, Words] ; Phrase = [something, Words] )
    ;   has(Clause, gap)
    ->  (   has(Clause, all) -> Number = singular, Head = everything
        ;   has(Clause, introduced), \+ ( part(Clause, subject, Own), plays(Own, reflexive) ),
            \+ has(Clause, plural), \+ has(Clause, marker, complement)
        ->  Number = singular,
            (   ( has(Env, negative, true) ; has(Env, question, true) ) -> Pronoun = anything
            ;   Pronoun = something
            ),
            Head = [Pronoun, that]
        ;   has(Clause, plural) -> Number = plural, Head = [the, things, that]
        ;   Number = singular, Head = what
        ),
        set(Env, [antecedent=Number], Inner), clause_phrase(Clause, finite, Inner, Words),
        Phrase = [Head, Words]
    ;   once(shape(Governor, Clause, Opening, Form)),
        (   Form == finite -> Shaped = Clause
        ;   has(Clause, operators, Operators0), subtract(Operators0, [will], Operators),
            set(Clause, [operators=Operators], Shaped)
        ),
        clause_phrase(Shaped, Form, Env, Words), Phrase = [Opening, Words]
    ).

own_subject(Clause) :- part(Clause, subject, _), !.
own_subject(Clause) :-
    part(Clause, link, Linked), has(Clause, understood, Subject), has(Subject, id, Id), has(Linked, id, Own),
    part(Linked, subject, Lent), has(Lent, id, Id), Id < Own, !.

factual(Clause) :-
    has(Clause, ending, nominal(Kind)), memberchk(Kind, [fact, belief, anterior, past, prospective]).

shape(_, Clause, [], gerund) :-                         % 침착함: a quality, and no one's
    has(Clause, ending, nominal(fact)), is_adjective(Clause), has(Clause, operators, []),
    \+ part(Clause, _, _),
    \+ has(Clause, noun_ending).
shape(verb(Verb), Clause, [], Form) :-
    has(Clause, ending, nominal(prospective)), in_group(Verb, takes_infinitive),
    ( own_subject(Clause) -> Form = object_infinitive ; Form = infinitive ).
shape(verb(Verb), Clause, [that], finite) :- own_subject(Clause), memberchk(Verb, [hope, wish, pray]).
shape(verb(Verb), Clause, [], object_infinitive) :-
    own_subject(Clause), in_group(Verb, takes_object_and_infinitive), \+ factual(Clause).
shape(verb(Verb), Clause, [], gerund) :-
    own_subject(Clause), in_group(Verb, takes_object_and_gerund), \+ has(Clause, ending, nominal(fact)).
shape(verb(Verb), Clause, [], gerund) :-
    \+ own_subject(Clause), in_group(Verb, takes_gerund), \+ has(Clause, ending, nominal(fact)).
shape(verb(Verb), Clause, [that], finite) :-
    memberchk(Verb, [know, realize, discover, mean, understand]), \+ has(Clause, ending, nominal(activity)).
shape(preposition, Clause, [the, fact, that], finite) :- own_subject(Clause), factual(Clause).
shape(preposition, _, [], gerund).
shape(subject, Clause, [the, fact, that], finite) :- own_subject(Clause), factual(Clause).
shape(subject, _, [], gerund).
shape(extraposed, Clause, [], infinitive) :- \+ factual(Clause).
shape(_, Clause, [that], finite) :- ( own_subject(Clause) ; factual(Clause) ).
shape(verb(Verb), _, [], infinitive) :- ( Verb == be ; in_group(Verb, takes_infinitive) ).
shape(_, _, [], gerund).

%!  extraposed(+Clause, +Env, -Phrase) is det.
%   A subject clause that follows "it is difficult".
extraposed(Clause, Env0, Phrase) :-
    set(Env0, [governor=extraposed], Env), noun_phrase(Clause, subject, Env, Phrase).

embedded_question(Clause, Env, Phrase) :-
    (   \+ part(Clause, subject, _), has(Clause, tense, present), \+ is_adjective(Clause),
        \+ sense_has(Clause, copula), has(Clause, operators, Operators), memberchk(will, Operators)
    ->  subtract(Operators, [will, must, should], Plain), set(Clause, [operators=Plain], Bare),
        Form = infinitive
    ;   Bare = Clause, Form = finite
    ),
    clause_phrase(Bare, Form, Env, Words),
    (   part(Clause, _, Part), \+ is_clause(Part), asks_what(Part) -> Phrase = Words
    ;   asks_what(Clause) -> Phrase = Words
    ;   Phrase = [whether, Words]
    ).

%!  quotation(+Clause, +Env, -Phrase) is det.
%   What follows a verb of saying or thinking. Speech reported in the past moves back a tense.
quotation(Clause0, Env0, Phrase) :-
    has(Clause0, mood, Mood),
    (   has(Clause0, quoted)
    ->  unset(Clause0, quoted, Clause),
        ( has(Env0, self, Self), memberchk(Self, [it, they]) -> Speaker = we ; Speaker = 'I' ),
        unset(Env0, reported, Direct), set(Direct, [self=Speaker, speaker=Speaker], Env),
        sentence_phrase(Clause, Env, Words),
        ( memberchk(Mood, [question, deliberation]) -> Mark = (?) ; Mark = [] ),
        quotation_marks(Clause0, Open, Close), Phrase = [',', Open, new_sentence, Words, Mark, Close]
    ;   ( has(Env0, tense, past) -> set(Env0, [reported=true], Env) ; Env = Env0 ),
        (   Mood == question -> embedded_question(Clause0, Env, Phrase)
        ;   Mood == command, part(Clause0, subject, _)
        ->  has(Clause0, operators, Own), partition(==(not), Own, Not, Inner),
            append(Inner, [should|Not], Operators),
            set(Clause0, [operators=Operators, mood=statement], Clause),
            clause_phrase(Clause, finite, Env0, Words), Phrase = [that, Words]
        ;   Mood == command
        ->  set(Clause0, [mood=statement], Clause), clause_phrase(Clause, infinitive, Env, Phrase)
        ;   has(Clause0, raised)
        ->  has(Clause0, operators, Operators0), subtract(Operators0, [will], Operators1),
            ( selectchk(past, Operators1, perfect, Operators) -> true ; Operators = Operators1 ),
            set(Clause0, [operators=Operators], Clause), clause_phrase(Clause, infinitive, Env0, Phrase)
        ;   Mood == proposal
        ->  add(Clause0, operators, [should], Clause1),
            set(Clause1, [mood=statement, default_subject=we], Clause),
            clause_phrase(Clause, finite, Env0, Words), Phrase = [that, Words]
        ;   set(Env, [opinion=true], Said), clause_phrase(Clause0, finite, Said, Words), has(Clause0, id, Id),
            (   has(Env0, that_optional, true) -> That = either(complementiser(Id), [0-that, 170-[]])
            ;   That = that
            ),
            Phrase = [That, Words]
        )
    ).
