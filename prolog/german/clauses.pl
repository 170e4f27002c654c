:- encoding(utf8).
:- module(german_clauses, [utterance/3]).
/** <module> A parse tree to a frame
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(lexicon).
:- use_module(roles).
:- use_module('rules/conditions').
:- use_module(things).
:- use_module(verb_group).

%!  utterance(+Tree, -Frame, -Whole) is det.
%   Whole is false if some clause lacks its verb or has phrases to spare.
utterance(Tree, frame{type:utterance, parts:Parts}, Whole) :-
    has(Tree, children, Backwards), reverse(Backwards, Children), sentences(Children, Parts),
    ( member(Part, Parts), has_fragment(Part) -> Whole = false ; Whole = true ).

has_fragment(Frame) :-
    \+ has(Frame, role, aside),
    (   has(Frame, role, fragment) -> true
    ;   part(Frame, _, Part), has_fragment(Part)
    ).

sentences([], []).
sentences([Child|Children], Parts) :-
    (   built(Child, clause)
    ->  ( Children = [Mark|_], has(Mark, role, mark) -> has(Mark, word, Stop) ; Stop = '' ),
        clause_frames(above{stop:Stop}, Child, Frames0), maplist(stopped(Stop), Frames0, Frames),
        append(Frames, More, Parts)
    ;   Parts = More
    ),
    sentences(Children, More).

stopped(Stop, Frame0, Frame) :- ( Stop == '' -> Frame = Frame0 ; set(Frame0, [stop=Stop], Frame) ).

% Above may have the `tense`, `subject` and `auxiliaries` of the clause above, and the sentence's `stop`.
clause_frames(Above, Node, Frames) :-
    shared_chain(Above, Node, Chain),
    (   Chain == [] -> fragments(Above, Node, Frames)
    ;   clause_frame(Above, Node, Chain, Frame), Frames = [Frame]
    ).

children(Node, Roles, Children) :-
    findall(Child, ( child(Node, Role, Child), memberchk(Role, Roles) ), Backwards),
    reverse(Backwards, Children).

phrases(Node, Phrases) :- children(Node, [nominative, accusative, dative, argument], Phrases).

fragments(Above, Node, Frames) :-
    ( has(Node, role, aside) -> Role = aside ; Role = fragment ),
    children(Node, [nominative, accusative, dative, argument, adjunct], Phrases),
    findall(Frame, (   member(Phrase, Phrases), thing(clause_frames(above{}), Phrase, [role=Role], Own),
                       member(Frame, Own)
                   ;   ( child(Node, adverb, Word) ; child(Node, negator, Word) ), modifier(Role, Word, Frame)
                   ;   inner_clauses(Above, Node, Inner), member(Clause, Inner),
                       set(Clause, [role=Role], Frame)
                   ), Found),
    in_order(Found, Frames).

% "hat gegessen und getrunken", "gegessen und getrunken hat": conjuncts share their auxiliaries.
shared_chain(Above, Node, Chain) :-
    verb_chain(Node, Own),
    (   Own = [First|_], has(Above, auxiliaries, Shared), Shared \== [], \+ filled(Node, nominative),
        last(Own, Verb), verb_last(Node, Verb), holds(First, inflections, Form),
        memberchk(Form, [infinitive, participle]),
        findall(Each, ( member(Each0, Own), set(Each0, [role=verb], Each) ), Bare),
        append(Shared, Bare, Chain), auxiliaries(Chain, Found), append(Shared, _, Found)
    ->  true
    ;   Own = [_|_], \+ filled(Node, finite), child(Node, conjoined, Later), verb_chain(Later, Theirs),
        auxiliaries(Theirs, Shared)
    ->  append(Shared, Own, Chain)
    ;   Chain = Own
    ).

verb_last(Node, Verb) :-
    has(Verb, id, Id), \+ ( holds(Node, children, Child), \+ built(Child, clause), \+ a(Child, verb),
                            \+ has(Child, role, mark), has(Child, id, Later), Later > Id ).

clause_frame(Above, Node, Chain, Frame) :-
    verb_group(Chain, Verb0, Operators0, OwnTense, Governed),
    ( OwnTense == none -> value(Above, tense, present, Tense) ; Tense = OwnTense ),
    ( filled(Node, negator) -> denied(Operators0, Operators) ; Operators = Operators0 ),
    mood(Above, Node, Chain, Mood), findall(Fact, setting(Node, Chain, Operators, Mood, Fact), Setting),
    phrases(Node, Phrases0), partition([Phrase]>>has(Phrase, word, sich), Phrases0, Reflexives, Phrases1),
    foldl(with_recipient(Verb0, Phrases1), Phrases1, Phrases, []),
    chosen_sense(Node, Reflexives, Verb0, Verb),
    argument_roles(Phrases, Chain, Verb, Setting, Roles),
    findall(Part, own_part(Node, Setting, Roles, Part), Own0), one_agent(Own0, Own),
    (   member(Subject0, Own), has(Subject0, surface, subject)
    ->  set(Subject0, [parts=[]], Subject), Understood = []
    ;   has(Above, subject, Subject), Subject \== none -> Understood = [understood=Subject]
    ;   Subject = none, Understood = []
    ),
    auxiliaries(Chain, Auxiliaries),
    inner_clauses(above{tense:Tense, subject:Subject, auxiliaries:Auxiliaries}, Node, Inner),
    ( OwnTense == none -> nonfinite_form(Chain, Form) ; Form = finite ),
    word_frame(Verb, [type=clause, operators=Operators, tense=Tense, mood=Mood, verb_form=Form|Understood],
               Bare),
    governing(Governed, Bare, Own, Governor), predicative(Node, Governor, Predicate0),
    existential(Predicate0, Predicate),
    foldl(with_clause, Inner, Predicate, Full), has(Full, parts, Unordered), in_order(Unordered, Parts),
    ( Reflexives == [] -> Features = [] ; Features = [reflexive=true] ),
    set(Full, [parts=Parts|Features], Ordered), linked(Node, Ordered, Linked), reported(Linked, Frame).

denied([Modal|Operators], [Modal, not|Operators]) :- \+ memberchk(Modal, [perfect, passive]), !.
denied(Operators, [not|Operators]).

nonfinite_form([Verb|_], Form) :-
    has(Verb, inflections, Inflections),
    (   memberchk(zu, Inflections) -> Form = infinitive
    ;   memberchk(participle, Inflections) -> Form = participle
    ;   Form = bare
    ).

mood(Above, Node, [Verb|_], Mood) :-
    (   has(Above, stop, ?) -> Mood = question
    ;   \+ embedded(Node), has(Verb, role, finite), verb_first(Node),
        (   has(Verb, inflections, [imperative])
        ;   holds(Verb, inflections, infinitive), phrases(Node, [Subject|_]), has(Subject, word, 'Sie')
        )
    ->  Mood = command
    ;   Mood = statement
    ).

verb_first(Node) :-
    has(Node, children, Children), append(_, [Verb|Earlier], Children), has(Verb, role, finite), !,
    empty(node{children:Earlier}).

setting(_, _, Operators, _, passive) :- memberchk(passive, Operators).
setting(_, [Verb|_], _, Mood, subjectless) :-
    ( \+ has(Verb, role, finite) -> true ; Mood == command, has(Verb, inflections, [imperative]) ).
setting(Node, [Verb|_], _, _, shares_subject) :-
    (   has(Node, role, conjoined) -> \+ ( child(Node, conjunction, Word), a(Word, subordinator) )
    ;   has(Node, role, coordinate), \+ ( child(Node, conjunction, Comma), a(Comma, comma), reports(Verb) ),
        ( verb_first(Node) -> true ; child(Node, finite, Own), has(Own, id, Id), \+ has(Verb, id, Id) )
    ).

reports(Verb) :- has(Verb, senses, [Sense|_]), sense_is_any(Sense, [communication, think, write]).

% In "gab der Mann der Frau das Buch", what looked like a genitive is the recipient.
with_recipient(Verb, Phrases, Phrase0) -->
    (   { holds(Verb, senses, Sense),
          (   Phrases = [_], sense_feature(Sense, dative)
          ;   Phrases = [_, _], sense_is_any(Sense, [give, send, show_to])
          ),
          \+ ( member(Other, Phrases), has(Other, role, dative) ),
          has(Phrase0, children, Children0), select(Person0, Children0, Children),
          has(Person0, role, genitive),
          has(Verb, id, VerbId), has(Person0, id, Id), ( VerbId < Id ; \+ has(Verb, role, finite) ),
          only_case(Person0, dat), has(Person0, senses, [Noun|_]), sense_is(Noun, human) }
    ->  { set(Phrase0, [children=Children], Phrase), set(Person0, [role=dative], Person) }, [Phrase, Person]
    ;   [Phrase0]
    ).

% The sense that fits the clause comes first: "bestehen auf", "sich verlassen".
chosen_sense(Node, Reflexives, Verb0, Verb) :-
    has(Verb0, senses, Senses0),
    (   select(Sense, Senses0, Others),
        (   sense_feature(Sense, prep(Governed))
        ->  child(Node, adjunct, Phrase), child(Phrase, preposition, Word), has(Word, word, Own),
            memberchk(Own, Governed)
        ;   Reflexives \== [], sense_feature(Sense, reflexive)
        )
    ->  set(Verb0, [senses=[Sense|Others]], Verb)
    ;   Verb = Verb0
    ).

own_part(_, _, Roles, Part) :-
    member(Features-Phrase, Roles), thing(clause_frames(above{}), Phrase, Features, Frames),
    member(Part, Frames).
own_part(Node, Setting, _, Part) :-
    child(Node, adjunct, Phrase), thing(clause_frames(above{}), Phrase, [], Frames), member(Frame, Frames),
    (   \+ has(Frame, preposition) -> Role = adverb
    ;   memberchk(passive, Setting), has(Frame, preposition, Word), memberchk(Word, [von, durch])
    ->  Role = subject
    ;   adjunct_role(Frame, Role)
    ),
    set(Frame, [role=Role], Part).
own_part(Node, _, _, Part) :-
    member(Role, [adverb, focus]), child(Node, Role, Word), modifier(adverb, Word, Part).

% A passive has one agent, and von marks it sooner than durch does.
one_agent(Parts0, Parts) :-
    (   select(Means0, Parts0, Others), has(Means0, role, subject), has(Means0, preposition, durch),
        member(Agent, Others), has(Agent, role, subject)
    ->  set(Means0, [role=means], Means), Parts = [Means|Others]
    ;   Parts = Parts0
    ).

% "versucht das Buch zu lesen": all but the subject belongs to the governed verb.
governing([], Frame0, Parts, Frame) :- add(Frame0, parts, Parts, Frame).
governing([First|Chain], Frame0, Parts, Frame) :-
    verb_group([First|Chain], Verb, Operators, _, Governed), nonfinite_form([First], Form),
    partition([Part]>>has(Part, surface, subject), Parts, Subjects, Others), has(Frame0, tense, Tense),
    word_frame(Verb, [type=clause, role=object, operators=Operators, tense=Tense, verb_form=Form,
                      ending=nominal(Form)], Bare),
    governing(Governed, Bare, Others, Inner), add(Frame0, parts, [Inner|Subjects], Frame).

same_node(One, Other) :- has(One, id, Id), has(Other, id, Id).

% After sein the last adjective is the predicate, and after werden or bleiben the complement.
predicative(Node, Frame0, Frame) :-
    (   grouped(Frame0, copula), \+ part(Frame0, complement, _),
        child(Node, adverb, Adjective), has(Adjective, pos, Part), memberchk(Part, [adj, verb]),
        take_parts(same_node(Adjective), Frame0, [_], Rest)
    ->  (   has(Frame0, word, sein)
        ->  word_frame(Adjective, [copula=true], Own), has(Own, parts, Members), has(Rest, parts, Parts),
            put_dict(Own, Rest, Merged), append(Members, Parts, All), set(Merged, [parts=All], Frame)
        ;   word_frame(Adjective, [type=clause, role=complement, operators=[]], Own),
            add(Rest, parts, [Own], Frame)
        )
    ;   Frame = Frame0
    ).

% "Es gibt X" is "there is X".
existential(Frame0, Frame) :-
    (   has(Frame0, word, geben), take_part(subject, Frame0, Es, Rest0), has(Es, word, es),
        \+ part(Rest0, recipient, _),
        german_senses(sein, verb, Senses), Senses = [Sense|_]
    ->  (   take_part(object, Rest0, Object, Rest1)
        ->  set(Object, [role=subject, surface=subject], Subject), add(Rest1, parts, [Subject], Rest)
        ;   Rest = Rest0
        ),
        set(Rest, [existential=true, sense=Sense, senses=Senses], Frame)
    ;   Frame = Frame0
    ).

inner_clauses(Above, Node, Frames) :-
    children(Node, [subordinate, infinitive, relative, coordinate, conjoined, aside], Clauses),
    foldl(inner_clause(Above), Clauses, Frames, []).

inner_clause(Above0, Clause, Frames, Rest) :-
    has(Clause, role, Role),
    ( memberchk(Role, [coordinate, conjoined]) -> Above = Above0 ; unset(Above0, auxiliaries, Above) ),
    clause_frames(Above, Clause, Own), append(Own, Rest, Frames).

% A relative clause goes to the last noun before it. A clause is the subject where the verb has none, or
% only "es".
with_clause(Clause, Frame0, Frame) :-
    has(Frame0, parts, Parts0),
    (   has(Clause, role, adnominal), in_order(Parts0, Ordered), reverse(Ordered, Backwards),
        select(Noun0, Backwards, Others), has(Noun0, type, thing), \+ has(Noun0, kind, pronoun)
    ->  add(Noun0, parts, [Clause], Noun), Parts = [Noun|Others]
    ;   has(Clause, role, object), has(Frame0, copula), select(Es, Parts0, Others), has(Es, word, es)
    ->  set(Clause, [role=subject], Subject), Parts = [Subject|Others]
    ;   has(Clause, role, object), part(Frame0, object, _)
    ->  set(Clause, [role=complement], Complement), Parts = [Complement|Parts0]
    ;   Parts = [Clause|Parts0]
    ),
    set(Frame0, [parts=Parts], Frame).

linked(Node, Frame0, Frame) :-
    has(Node, role, Kind), has(Frame0, mood, Mood),
    findall(Word, ( child(Node, conjunction, Terminal), has(Terminal, word, Word) ), Words),
    (   Words = [Conjunction|_] -> Features = [conjunction=Conjunction|Own]
    ;   Conjunction = none, Features = Own
    ),
    link(Kind, Conjunction, Mood, Frame0, Own), !,
    set(Frame0, Features, Frame).

link(main, _, Mood, _, [role=main, ending=final(Mood, written)]).
link(aside, _, _, _, [role=aside]).
link(relative, _, _, Frame, [role=adnominal, ending=adnominal(finite), gap=Role]) :-
    ( part(Frame, Role, Part), has(Part, type, gap) -> true ; Role = genitive ).
link(Kind, Conjunction, _, _, [role=link, coordinate=true, ending=link(Meaning)]) :-
    memberchk(Kind, [coordinate, conjoined]),
    ( table_row(german_link(Conjunction, Meaning)) -> true ; Meaning = and ).
link(_, Conjunction, _, _, [role=link, ending=link(Meaning)]) :- table_row(german_link(Conjunction, Meaning)).
link(infinitive, _, _, _, [role=object, ending=nominal(infinitive)]).
link(_, dass, _, _, [role=quotation, ending=quotation(statement)]).
link(_, Conjunction, _, _, [role=quotation, ending=quotation(question)]) :-
    memberchk(Conjunction, [ob, none]).
link(_, _, _, _, [role=link, ending=link(as)]).

% A main clause after a comma is what a verb of saying reports; and in "…, sagte er" the one before it is.
reported(Frame0, Frame) :-
    (   take_part(link, Frame0, Next, Rest), has(Next, conjunction, ','), has(Next, coordinate)
    ->  (   reports(Frame0), \+ part(Frame0, quotation, _)
        ->  quotation(Next, Quoted), add_part(Quoted, Rest, Frame)
        ;   reports(Next), part(Next, subject, Speaker), precedes(Next, Speaker), \+ part(Next, quotation, _)
        ->  quotation(Rest, Quoted), unset(Next, coordinate, Alone), unset(Alone, conjunction, Plain),
            carry([role, ending, conjunction, coordinate], Frame0, Plain, Main), add_part(Quoted, Main, Frame)
        ;   Frame = Frame0
        )
    ;   Frame = Frame0
    ).

quotation(Clause0, Clause) :-
    unset(Clause0, coordinate, Alone), unset(Alone, conjunction, Plain),
    set(Plain, [role=quotation, ending=quotation(statement)], Clause).
