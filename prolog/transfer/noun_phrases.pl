:- encoding(utf8).
:- module(transfer_noun_phrases, [noun_phrase/4, conjuncts/3, generic/2]).
/** <module> Noun phrases

A list is taken apart into its members. Each gets its head, then its modifiers, then its article.
*/
:- use_module('../english/generation', [agreement/2]).
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(words).
:- use_module(article_cues, [place_in_clause/2]).
:- use_module(apposition).
:- use_module(articles).
:- use_module(compounds).
:- use_module(coordination).
:- use_module(pronouns).
:- use_module(quantities).
:- use_module(regrouping).
:- use_module(adjuncts).
:- use_module(links).
:- use_module(noun_clauses).
:- use_module(modifiers).
:- use_module(positions).

%!  noun_phrase(+Frame, +Case, +Env, -Phrase) is det.
%   Frame is a thing or a noun clause, with any that are joined to it. Phrase is an np.
noun_phrase(Frame, Case, Env, Phrase) :-
    conjuncts(Frame, Conjuncts, Conjunction), with_shared_head(Conjuncts, Conjunction, Members),
    (   Members = [Only] -> single(Only, Case, Env, Phrase0)
    ;   list_members(Members, Listed, Shared), maplist(member_phrase(Case, Env), Listed, Apart),
        coordinated(Listed, Apart, Phrases, Behind),
        (   holds(Frame, focus, and_others), \+ has(Frame, role, examples) -> append(Phrases, [[so, on]], All)
        ;   All = Phrases
        ),
        (   Conjunction == and, has(Env, negative, true), holds(Frame, focus, also)
        ->  (   has(Frame, slot, subject) -> listed(All, nor, Names), Words = [neither, Names]
            ;   joined(or, All, Words)
            )
        ;   joined(Conjunction, All, Words)
        ),
        ( Conjunction == and -> Agreement = plural ; last(Phrases, Last), agreement(Last, Agreement) ),
        Members = [First|_],
        foldl(modified(First, Env), Shared, np{head:Words, number:singular, agreement:Agreement,
              after:Behind},
              Phrase0)
    ),
    (   has(Frame, all, Whole), \+ ( Members = [_], is_clause(Frame) ), \+ has(Phrase0, head, [both|_])
    ->  add(Phrase0, outer, [Whole], Phrase1)
    ;   Phrase1 = Phrase0
    ),
    with_focus(Frame, Members, Env, Phrase1, Phrase).

% Examples stand for their kinds.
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
        carry([slot, generic, introduced, article, singular], Frame, Earlier0, Earlier1),
        place_in_clause(Frame, Place), set(Earlier1, [list_place=Place], Earlier),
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
single(Frame, _, _, np{head:[people, from(At, Words)], number:singular, agreement:plural}) :-
    has(Frame, slot, subject), \+ part(Frame, _, _), age_limit(Frame, Words), !, has(Frame, at, At).
% 아미노산의 일종: "a kind of amino acid".
single(Frame0, Case, Env, Phrase) :-
    has(Frame0, word, 일종), \+ has(Frame0, article), take_part(genitive, Frame0, Whole0, Rest), !,
    set(Whole0, [article=none, singular=true], Whole), add_part(Whole, Rest, Kind),
    set(Kind, [article=a, singular=true], Frame), single(Frame, Case, Env, Phrase).
% 아무리 강한 사람이라도: "even the strongest person".
single(Frame0, Case, Env, Phrase) :-
    holds(Frame0, focus, any), take_part(adnominal, Frame0, Quality0, Rest),
    take_part(adverb, Quality0, How, Plain),
    has(How, word, 아무리), first_sense(가장, [adv], Sense), !, set(How, [word=가장, sense=Sense], Most),
    add_part(Most, Plain, Quality), add_part(Quality, Rest, Frame), single(Frame, Case, Env, Utmost),
    add(Utmost, outer, [even], Phrase).
% 할 수 있는 일: "what we can do".
single(Frame, _, Env, np{head:[what, Words], number:singular}) :-
    has(Frame, word, 일), \+ has(Frame, introduced), \+ has(Frame, marker, complement), parts(Frame, [Clause]),
    has(Clause, gap, object), has(Clause, word, 하), has(Clause, ending, adnominal(present)),
    once(( operator(Clause, Modal), memberchk(Modal, [can, must, want]) )), !,
    clause_phrase(Clause, finite, Env, Words).
% 할 말이 있다: "have something to say".
single(Frame, _, Env, np{head:[Pronoun, Words], number:singular}) :-
    has(Frame, introduced), has(Frame, word, Word), memberchk(Word, [말, 일, 얘기, 이야기]),
    parts(Frame, [Clause]), has(Clause, ending, adnominal(prospective)), \+ part(Clause, subject, _),
    has(Clause, operators, [will]), !,
    ( ( has(Env, negative, true) ; has(Env, question, true) ) -> Pronoun = anything ; Pronoun = something ),
    set(Clause, [operators=[], gap=object], Bare), clause_phrase(Bare, infinitive, Env, Words).
% 아무 것도 is one word in English, whether its determiner stays "any" or becomes "no".
single(Frame, _, _, np{determiner:any, compound:glue, head:[thing], number:singular, at:At}) :-
    has(Frame, word, Word), memberchk(Word, [것, 거]), parts(Frame, [Any]),
    has(Any, word, 아무), !, has(Frame, at, At).
single(Frame0, Case, Env, Phrase) :- regrouped(Frame0, Frame), !, single(Frame, Case, Env, Phrase).
single(Frame, Case, Env, Phrase) :-
    apposed(Frame, Noun, Name0), !, set(Name0, [article=none], Name),
    single(Noun, Case, Env, Described), single(Name, object, Env, Named),
    (   has(Described, after, [_|_]) -> add(Described, after, [',', Named, ','], Phrase)
    ;   add(Described, after, [Named], Phrase)
    ).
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
    foldl(modified(Frame, Env), Ordered, Phrase1, Modified), carry([described], Frame0, Modified, Phrase2),
    (   holds(Frame, focus, every), \+ ( part(Frame, determiner, Each), has(Each, word, 각) )
    ->  determined([every], singular, Phrase2, Phrase3)
    ;   Phrase3 = Phrase2
    ),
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
    ;   ( has(Frame, word, Word), in_group(Word, of_many) ; class_of(Frame, position) )
    ->  partition(describes_whole, Own, Moved, Kept), foldl(add_part, Moved, Whole0, Whole1)
    ;   class_of(Frame, event)
    ->  partition(describes_object, Own, Moved, Kept), foldl(add_part, Moved, Whole0, Whole1)
    ;   has(Frame, word, 여부), has(Whole0, kind, common)
    ->  partition(with_role(genitive), Own, Moved, Kept), foldl(add_part, Moved, Whole0, Whole1)
    ;   Whole1 = Whole0, Kept = Own
    ),
    set(Whole1, [role=whole], Whole), append(Kept, [Whole], Parts).

% 이 도시 중심 is the center of this city.
describes_whole(Part) :-
    has(Part, role, determiner), \+ plays(Part, adjective), \+ is_adjective(Part).

% 세계 최대의 발전소 건설: it is the plant that is large, and not its building.
describes_object(Part) :-
    (   has(Part, role, genitive) -> class_in(Part, [rank, size, shape])
    ;   has(Part, role, adnominal) -> is_adjective(Part), class_in(Part, [dimension, age, form, hue])
    ;   has(Part, word, Word), memberchk(Word, [이, 새])
    ).

% 헌법 9조 is an article, and not nine trillion.
head(Frame, Nouns, _, Env, Frame, np{head:['Article', Number], after:[of, Words], number:singular, at:At},
     []) :-
    has(Frame, count, Count), integer(Count), append(Front, [Law0], Nouns), class_of(Law0, law),
    has(Law0, word, Word), sub_atom(Word, _, 1, 0, End), memberchk(End, [법, 약, 정, 칙, 관, 장, 령]),
    (   has(Frame, word, 조) -> Number = Count
    ;   has(Frame, bare_number), Count mod 10^12 =:= 0, Number is Count // 10^12, between(1, 999, Number)
    ),
    !, foldl(add_part, Front, Law0, Law1), set(Law1, [article=the, singular=true], Law),
    noun_phrase(Law, object, Env, Words), has(Frame, at, At).
head(Frame, [Period], _, Env, Frame, Phrase, []) :-
    rate_phrase(Frame, Period, Env, Phrase), !.
head(Frame, Nouns, _, Env, Frame, Phrase, []) :-
    has(Frame, kind, Kind), memberchk(Kind, [quantity, date]), !,
    ( Kind == date -> date_phrase(Frame, Plain) ; quantity_phrase(Frame, Env, Plain) ),
    (   has(Frame, date, [clock(_, _, _)]), append(Front, [Day0], Nouns), class_in(Day0, [day, weekday])
    ->  foldl(add_part, Front, Day0, Day1), set(Day1, [role=time], Day), adjunct(Day, Env, When),
        add(Plain, after, [When], Whole)
    ;   Kind == date, Nouns = [Month], class_of(Month, month), has(Month, kind, common)
    ->  english(Month, Env, Words), has(Month, at, At), add(Plain, after, [of, from(At, Words)], Whole)
    ;   Kind == date, Nouns = [Year], class_of(Year, year), has(Year, kind, common)
    ->  english(Year, Env, Words), has(Year, at, At), add(Plain, after, [from(At, Words)], Whole)
    ;   ( has(Frame, ordinal) ; plays(Frame, ordinal) ), has(Frame, word, 위), Nouns = [Scope0],
        class_of(Scope0, place)
    ->  set(Scope0, [role=location], Scope), adjunct(Scope, Env, Where), add(Plain, after, [Where], Whole)
    ;   Kind == quantity, class_of(Frame, rate), append(Front, [Whole0], Nouns), has(Whole0, kind, common),
        ( class_in(Whole0, [human, artefact]) ; has(Whole0, word, Word), memberchk(Word, [지분, 주식]) )
    ->  foldl(add_part, Front, Whole0, Whole1), set(Whole1, [role=genitive], Owner),
        modified(Frame, Env, Owner, Plain, Whole)
    ;   Nouns = [Era], has(Era, word, Word), memberchk(Word-Letters, [기원전-'BC', 서기-'AD', 기원후-'AD'])
    ->  has(Era, at, At), add(Plain, after, [from(At, Letters)], Whole)
    ;   Nouns = [Zone], has(Zone, word, 현지시간)
    ->  attributive(Zone, Env, Words), add(Plain, after, [Words], Whole)
    ;   Nouns = [Larger], Kind == quantity, class_of(Frame, time_unit), has(Larger, kind, quantity),
        class_of(Larger, time_unit), \+ plays(Larger, ordinal)
    ->  quantity_phrase(Larger, Env, Words), add(Plain, outer, [Words, and], Whole)
    ;   maplist(before_quantity(Env), Nouns, Before), add(Plain, outer, Before, Whole)
    ),
    (   has(Frame, edge, Edge), sense_feature(Edge, mod(Word))
    ->  ( has(Whole, head, [the|Head]) -> set(Whole, [determiner=the, head=Head], Bare) ; Bare = Whole ),
        before(Word, [], Bare, Phrase)
    ;   Phrase = Whole
    ).
head(Frame, [Zone], _, Env, Frame, np{head:Words, after:[Local], number:singular, at:At}, []) :-
    has(Frame, kind, literal), has(Zone, word, 현지시간), !,
    english(Frame, Env, Words), attributive(Zone, Env, Local), has(Frame, at, At).
head(Frame, [], _, _, Frame, np{head:[part], number:singular, at:At}, []) :-
    has(Frame, word, 일부), part(Frame, genitive, Whole), \+ has(Whole, plural),
    ( has(Frame, marker, complement) ; has(Whole, kind, name) ), !, has(Frame, at, At).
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
    (   plays(Frame, partitive)
    ->  (   ( Wholes = [Whole] ; part(Frame, genitive, Whole) ), \+ has(Whole, plural),
            ( sense_has(Whole, mass) ; has(Whole, kind, name) )
        ->  Agreement = singular
        ;   Agreement = plural
        ),
        set(Phrase0, [number=singular, agreement=Agreement], Phrase)
    ;   Phrase = Phrase0
    ).

before_quantity(Env, Noun, Words) :- attributive(Noun, Env, Words).
