:- encoding(utf8).
:- module(transfer_placement, [placed/6]).
/** <module> Where an adjunct stands in an English clause

The places are `front`, `middle` (before the main verb), `early` (before its last complement), `close`
(right after it), `after`, `time`, `late` (for long phrases) and `last`.
 A word that English expresses in some other way goes `nowhere`.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(adjuncts).
:- use_module(heaviness).
:- use_module(links).
:- use_module(noun_clauses).
:- use_module(noun_phrases).
:- use_module(subordinate_clauses).
:- use_module(templates).
:- use_module(words).

%!  placed(+Clause, +Form, +Verb, +Env, +Part, -Placed) is semidet.
%   Placed is Place-Phrase for a part that is neither the subject nor in the template.
placed(Clause, Form, Verb, Env, Part, Placed) :-
    \+ has(Part, slot), \+ has(Part, type, gap), \+ has(Part, fronted),
    has(Part, role, Role),
    once(place(Role, Part, Clause, Form, Verb, Env, Placed)),
    Placed \== nowhere.

place(adverb, Part, Clause, _, _, _, nowhere) :- degree_adverb(Part), main_verb(Clause, _, [adjective(_)|_]).
place(adverb, Part, _, _, _, _, middle-from(At, increasingly)) :-
    has(Part, word, 많이), part(Part, adverb, Degree), has(Degree, word, Word), memberchk(Word, [점점, 점점더]),
    has(Degree, at, At).
place(adverb, Part, _, _, Verb, Env, Placed) :-
    sense(Part, Sense), sense_template(Sense, [Word]), memberchk(Word, [very, too, so, quite]),
    class_of(Part, intensity), adverb_phrase(Part, Env, Phrase),
    (   Verb == be -> Placed = middle-Phrase
    ;   Word == quite -> Placed = middle-Phrase
    ;   Placed = close-[Phrase, much]
    ).
place(adverb, Part, Clause, _, _, _, nowhere) :-
    has(Part, word, Word), (   Word == 바로 -> sense_has(Clause, copula)
    ;   memberchk(Word, [하마터면, 자칫]) -> operator(Clause, almost)
    ;   Word == 함께 -> part(Clause, together_with, _)
    ;   memberchk(Word, [반드시, 꼭]) -> operator(Clause, must), \+ negated(Clause)
    ;   Word == 일단 -> has(Clause, ending, link(Link)), memberchk(Link, [if, once])
    ;   Word == 한번 -> operator(Clause, attemptive)
    ;   Word == 차라리 -> part(Clause, link, _)
    ;   memberchk(Word, [단지, 오직, 그저, 다만]) -> operator(Clause, only)
    ;   memberchk(Word, [또는, 혹은]), \+ has(Part, id, 1)
    ).
place(adverb, Part, Clause, _, _, _, nowhere) :- operator(Clause, never), sense_has(Part, neg(ever)).
place(adverb, Part, _, _, _, Env, close-from(At, completely)) :-
    has(Part, word, 다), \+ ( has(Env, self, Self), memberchk(Self, [we, they, you]) ), has(Part, at, At).
place(time, Part, Clause, _, _, Env, time-[a, Unit]) :-
    ( has(Part, count, 1), class_of(Part, time_unit) ; has(Part, word, 하루) ),
    has(Part, marker, Marker), memberchk(Marker, [case(에), none]),
    part(Clause, _, Amount), precedes(Part, Amount), ( has(Amount, kind, quantity) ; part(Amount, count, _) ),
    english(Part, Env, Words), last(Words, Unit).
place(_, Part, Clause, _, _, Env, after-from(At, [from, Noun, to, Noun])) :-       % 사람마다 다르다
    holds(Part, focus, every), \+ part(Part, _, _), has(Part, kind, common), has(Clause, word, Word),
    memberchk(Word, [다르, 달라지]), has(Part, at, At), english(Part, Env, Noun).
place(adverb, Part, _, _, Verb, Env, close-Phrase) :-
    is_adjective(Part), \+ class_of(Part, domain), memberchk(Verb, [become, stay, remain]),
    adjective_phrase(Part, Env, Phrase).
place(adverb, Part, _, _, _, _, nowhere) :-
    has(Part, word, Word), memberchk(Word, [만약, 만일, 비록, 설령, 마치, 왜냐하면]).
place(_, Part, Clause, _, _, _, nowhere) :-
    has(Part, word, 서로), has(Clause, word, 다르), has(Part, marker, none).
place(adverb, Part, Clause, _, _, _, nowhere) :-
    has(Part, word, 좀), has(Clause, mood, Mood), Mood \== statement.
place(adverb, Part0, Clause, Form, _, Env, Place-Phrase) :-
    (   part(Clause, standard, _), \+ is_adjective(Clause),
        ( class_of(Part0, manner) -> true ; has(Part0, word, Adverb), memberchk(Adverb, [오래, 자주, 일찍]) )
    ->  set(Part0, [compared=true], Part)
    ;   Part = Part0
    ),
    adjunct(Part, Env, Words),
    adverb_place(Part, Clause, Form, Env, Place),
    (   Place == front, \+ has(Part, category, symbol),
        \+ ( sense(Part, Sense), sense_template(Sense, Template), last(Template, Word),
             ( Template = [_] ; Word == but ),
             memberchk(Word, [and, but, so, or, then, maybe, perhaps, please]) )
    ->  Phrase = [Words, ',']
    ;   Phrase = Words
    ).
place(link, Part, Clause, _, Verb, Env, Place-[Phrase, Than, Comma]) :-
    has(Part, ending, link(manner)), is_adjective(Part), has(Part, operators, []),
    sense(Part, Sense), sense_template(Sense, [First|_]), First \== to,
    forall(part(Part, Role, Inner),
           ( memberchk(Role, [idiom, standard]) ; Role == adverb, degree_adverb(Inner) )),
    ( part(Part, standard, Standard) -> adjunct(Standard, Env, Than) ; Than = [] ),
    (   in_group(Verb, takes_complement), \+ ( Verb == become, main_verb(Clause, _, [Own|_]), atom(Own) )
    ->  adjective_phrase(Part, Env, Phrase)
    ;   manner_adverb(Part, Env, Phrase)
    ),
    (   has(Part, comma), opens(Part, Clause) -> Place = front, Comma = ','
    ;   Comma = [],
        (   operator(Clause, passive), Than == [], \+ in_group(Verb, takes_complement) -> Place = middle
        ;   Place = close
        )
    ).
place(link, Part, Clause, Form, Verb, Env, Placed) :-
    subordinate(Part, Clause, Env, Allowed, Phrase),
    (   has(Part, proportional) -> Placed = front-[Phrase, ',']
    ;   has(Part, ending, link(so_that)), part(Part, subject, _), \+ part(Clause, object, _),
        in_group(Verb, takes_object_and_infinitive)
    ->  Placed = close-Phrase
    ;   memberchk(Form, [main, finite]), \+ has(Part, place), \+ has(Env, subordinate, true),
        \+ ( has(Part, ending, link(just_as)), has(Clause, word, 하) ), opens(Part, Clause),
        \+ has(Clause, gap), ( Allowed == either ; has(Part, comma), \+ has(Part, ending, link(saying)) )
    ->  Placed = front-[Phrase, ',']
    ;   has(Part, ending, link(saying)) -> Placed = last-[',', Phrase]
    ;   Placed = last-Phrase
    ).
place(quotation, Part, Clause, _, Verb, Env, close-[As, Phrase]) :-
    sense_has(Part, copula), has(Part, operators, []), parts(Part, [Name0]),
    ( part(Clause, object, _) ; operator(Clause, passive) ; class_of(Clause, call) ; Verb == be ),
    carry([quoted], Part, Name0, Name), noun_phrase(Name, object, Env, Phrase),
    ( ( class_of(Clause, call) ; memberchk(Verb, [call, name, consider, be]) ) -> As = [] ; As = as ).
place(quotation, Part, _, _, Verb, Env, last-[Joint, Phrase]) :-
    has(Part, added), quotation(Part, Env, Phrase),
    ( Verb == add -> Joint = [',', and] ; Joint = [',', adding] ).
place(quotation, Part, Clause, main, _, Env, front-[Phrase, ',']) :-
    has(Part, quoted),
    ( has(Part, quoted, closing) -> true ; part(Clause, subject, Speaker), precedes(Part, Speaker) ),
    quotation(Part, Env, [_Comma|Phrase]).
place(quotation, Part, Clause, _, Verb, Env0, last-Phrase) :-
    (   memberchk(Verb, [say, think, know, hope, believe]),
        forall(part(Clause, Role, Own), ( memberchk(Role, [subject, quotation, adverb]), \+ has(Own, added) ))
    ->  set(Env0, [that_optional=true], Env)
    ;   Env = Env0
    ),
    quotation(Part, Env, Phrase).
place(extraposed, Part, _, _, _, Env, last-Phrase) :- extraposed(Part, Env, Phrase).
place(alternatives, Part, _, _, _, Env, last-[',', Phrase]) :- noun_phrase(Part, object, Env, Phrase).
place(caused, Part, _, _, _, Env, close-Phrase) :-
    has(Part, form, Form), clause_phrase(Part, Form, Env, Phrase).
place(standard, Part, Clause, _, _, Env, after-[from, Phrase]) :-
    class_in(Clause, [increase, decrease, rise, fall]), \+ is_adjective(Clause), part(Clause, measure, _),
    noun_phrase(Part, object, Env, Phrase).
place(standard, Part, Clause, _, _, Env, after-[more, Phrase]) :-
    \+ is_adjective(Clause), \+ has(Clause, graded_object), \+ part(Clause, adverb, _),
    \+ part(Clause, link, _),
    adjunct(Part, Env, Phrase).
place(as_much_as, Part, _, _, _, Env, after-[as, Phrase, combined]) :-
    sum_of(Part, Things), noun_phrase(Things, object, Env, Phrase).
place(as_much_as, Part, Clause, _, _, Env, after-[as, Phrase]) :-
    \+ ( has(Part, gap, object), class_of(Part, cognition) ),
    ( is_adjective(Clause) -> true ; part(Clause, adverb, Adverb), has(Adverb, equal) ),
    noun_phrase(Part, object, Env, Phrase).
place(Role, Part, Clause, _, _, Env, middle-Phrase) :-
    plays(Clause, distance), memberchk(Role, [measure, duration]), noun_phrase(Part, object, Env, Phrase).
place(duration, Part, Clause, _, Verb, Env, close-Phrase) :-
    memberchk(Verb, [take, last, spend, pass]), \+ part(Clause, object, _), \+ part(Clause, collocate, _),
    \+ class_of(Clause, eat), noun_phrase(Part, object, Env, Phrase).
place(Role, Part, Clause, Form, _, Env, Place-Phrase) :-
    adjunct(Part, Env, Words),
    (   memberchk(Form, [main, finite]), \+ has(Clause, gap),
        (   opens(Part, Clause), sets_scene(Role, Part, Clause, Form) -> true
        ;   Form == main, \+ has(Env, continuing, true), dates_whole_clause(Role, Part, Clause)
        )
    ->  Place = front, Phrase = [Words, ',']
    ;   Phrase = Words,
        (   memberchk(Role, [time, duration]) -> Place = time
        ;   memberchk(Role, [within, before, after, since, deadline]), class_in(Part, [time, time_unit])
        ->  Place = time
        ;   memberchk(Role, [object, measure]) -> ( plays(Part, partitive) -> Place = middle ; Place = close )
        ;   Role == source, goal_in_template(Clause) -> Place = early
        ;   heavy(Part) -> Place = late
        ;   Place = after
        )
    ).

% "from 13 to 19"
goal_in_template(Clause) :-
    part(Clause, _, Goal), has(Goal, slot, 로), \+ has(Goal, type, gap), \+ has(Goal, fronted), \+ heavy(Goal).

% Nothing but connectives and other openers stands before Part.
opens(Part, Clause) :-
    \+ ( part(Clause, _, Other), has(Other, slot), precedes(Other, Part) ).

% After an object that ends in a clause, a time or a place would be read as that clause's.
dates_whole_clause(Role, Part, Clause) :-
    memberchk(Role,
              [time, location, according_to, despite, due_to, because_of, in_the_case_of, during, unlike]),
    has(Clause, mood, statement),
    (   memberchk(Role, [according_to, despite, in_the_case_of, unlike]) -> true
    ;   part(Clause, _, Long), precedes(Part, Long), has(Long, slot), \+ has(Long, role, subject),
        \+ is_clause(Long), heavy(Long)
    ->  true
    ;   has(Clause, there), part(Clause, subject, Long), heavy(Long)
    ).

sets_scene(_, Part, _, _) :- has(Part, fronted_setting), !.
sets_scene(Role, _, _, _) :-
    memberchk(Role, [theme, according_to, addressee, in_the_case_of, despite, unlike, whether]), !.
sets_scene(_, Part, Clause, main) :-
    has(Clause, mood, statement), \+ has(Clause, there), \+ holds(Part, focus, only),
    (   has(Part, comma) -> true
    ;   has(Part, id, 1), has(Part, word, 이) -> true
    ;   part(Clause, subject, Subject), precedes(Part, Subject), weight(Clause, Weight), Weight > 5,
        has(Part, role, Role), \+ memberchk(Role, [recipient, standard, agent, as_much_as])
    ).

adverb_place(Part, Clause, Form, Env, Place) :-
    (   has(Part, category, interjection) -> Place = front
    ;   has(Part, category, symbol) -> ( opens(Part, Clause) -> Place = front ; Place = last )
    ;   ( has(Part, compared) ; has(Part, word, Word), memberchk(Word, [일찍, 늦게]) ) -> Place = close
    ;   has(Env, negative, true), sense_has(Part, neg(Word))
    ->  ( memberchk(Word, [necessarily, always, really, exactly, particularly]) -> Place = middle
        ; Place = time )
    ;   sense(Part, Sense), sense_template(Sense, [Word]),
        memberchk(Word, [also, just, still, already, never, always])
    ->  Place = middle
    ;   class_in(Part, [connective, stance])
    ->  ( memberchk(Form, [main, finite]), opens(Part, Clause) -> Place = front
        ; sense(Part, Sense), sense_template(Sense, [as|_]) -> Place = time
        ; Place = middle )
    ;   class_of(Part, when)
    ->  (   Form == main, has(Clause, mood, statement), part(Clause, subject, Subject),
            precedes(Part, Subject),
            ( has(Part, comma) ; weight(Clause, Weight), Weight > 7, opens(Part, Clause) )
        ->  Place = front
        ;   ends_in_ly(Part) -> Place = middle
        ;   Place = time
        )
    ;   sense(Part, Sense), sense_template(Sense, [_, _|_]) -> Place = close
    ;   class_in(Part, [frequency, focus])
    ->  ( sense(Part, Sense), sense_template(Sense, [again]) -> Place = close ; Place = middle )
    ;   ends_in_ly(Part),
        ( class_of(Part, intensity) ; weight(Clause, Weight), Weight > 4 ; operator(Clause, passive) )
    ->  Place = middle
    ;   Place = close
    ).

ends_in_ly(Part) :- is_adjective(Part), !.
ends_in_ly(Part) :-
    sense(Part, Sense), sense_template(Sense, [Word]), sub_atom(Word, _, _, 0, ly),
    \+ memberchk(Word, [early, daily, lately]).
