:- encoding(utf8).
:- module(korean_predicates, [predicate//1, inflection//2, copula/1]).
/** <module> Predicates as terminals

A stem with all its auxiliaries and its ending is one terminal. `operators` lists the tense, aspect,
modality, voice and negation, innermost first. `ending` is final(Mood, Level), link(Meaning),
adnominal(Tense), content(Mood), nominal(Kind) or quotation(Mood).
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module('../morphology/synthesis').
:- use_module('../unknown_words').
:- use_module(stream).
:- use_module(patterns).
:- use_module(markers).
:- use_module(nouns).

%!  predicate(-Terminal)// is semidet.
predicate(Terminal) -->
    short_negation(Negation),
    stem(Key, All, Voice),
    !,
    by_ending(All, Senses),
    { append(Voice, Negation, Inner) },
    inflection(terminal{category:predicate, word:Key, senses:Senses, operators:Inner}, Terminal).

% Only an adjective takes a bare 다, and only a verb takes ㄴ다 or 는.
by_ending(All, Senses) -->
    peek(Ending),
    { key(Ending, Key), memberchk(Key-Part, [다-adj, ㄴ다-verb, 는-verb, ㄴ다고-verb, ㄴ다는-verb]),
      include(has_part(Part), All, Senses), Senses \== [] },
    !.
by_ending(Senses, Senses) --> [].

has_part(Part, Sense) :- sense_part(Sense, Part).

short_negation(Operators) -->
    [Adverb], { tag(Adverb, 'MAG'), key(Adverb, Key), negative_adverb(Key, Operators) }.
short_negation([]) --> [].

negative_adverb(안, [not]).
negative_adverb(못, [can, not]).

%!  stem(-Key, -Senses, -Operators)// is nondet.
stem(이, [Sense], []) --> [Copula], { tag(Copula, 'VCP'), copula(Sense) }.
stem(이, [Sense], [not]) --> [Copula], { tag(Copula, 'VCN'), copula(Sense) }.
stem(Key, [Sense], []) --> relational_adjective(Key, Sense), [Copula], { tag(Copula, 'VCP') }.
stem(Key, Senses, Operators) --> simple_stem(Key0, Senses0, Operators0, Last),
    (   compound_verb(Key0, Last, Key, Senses)
    ->  { Operators = [] }
    ;   { Key = Key0, Senses = Senses0, Operators = Operators0 }
    ).

copula(sense(이, verb, [be, slot(가, [], [])], relate, [copula])).

simple_stem(Key, Senses, Operators, Verb) -->
    joined(base_tag, Base, [First|Others]),
    { last([First|Others], Last), same_word(First, Last) },
    derivation(Base, Last, Verb, Key, Senses, Operators), !.
simple_stem(Key, Senses, [], Stem) -->
    [Stem], { tag(Stem, Tag), stem_parts(Tag, Parts), key(Stem, Key), stem_senses(Stem, Parts, Senses) }.
simple_stem(Key, [Sense], Operators, Verb) -->
    [Base, Verb],
    { tag(Verb, Tag), memberchk(Tag, ['XSV', 'XSA']), key(Base, Noun), key(Verb, Suffix),
      atom_concat(Noun, 하, Key), unlisted_derivative(Base, Key, Tag, Plain),
      with_light_verb(Suffix, Plain, Sense),
      ( light_verb(Suffix, passive) -> Operators = [passive] ; Operators = [] ) }.

base_tag(Tag) :- noun_tag(Tag), !.
base_tag('MAG').

stem_parts('VV', [verb, adj]). stem_parts('VA', [adj, verb]). stem_parts('VX', [verb, adj]).
stem_parts('XSV', [verb, adj]). stem_parts('XSA', [adj, verb]).

stem_senses(Stem, Parts, Senses) :-
    key(Stem, Key),
    own_senses(Stem, Parts, Own),
    (   note(Stem, rivals(Rivals))
    ->  foldl(rival_senses(Parts), Rivals, Own, All)
    ;   All = Own
    ),
    (   All \== [] -> Senses = All
    ;   romanise(Key, English), Senses = [sense(Key, verb, [English], action, [guessed(romanised)])]
    ).

own_senses(Stem, Parts, Senses) :-
    key(Stem, Key),
    senses(Key, Parts, All),
    (   note(Stem, conj(Class)), include([S]>>sense_feature(S, conj(Class)), All, Fitting), Fitting \== []
    ->  Senses = Fitting
    ;   Senses = All
    ).

rival_senses(Parts, Rival, Senses0, Senses) :-
    own_senses(Rival, Parts, More),
    union(Senses0, More, Senses1),
    subtract(Senses1, Senses0, New),
    ( much_commoner(New, Senses0) -> append(New, Senses0, Senses) ; append(Senses0, New, Senses) ).

% 불었다 is from 불다 far more often than from 붇다.
much_commoner([Rival|_], [Own|_]) :-
    sense_feature(Rival, rank(Common)), sense_feature(Own, rank(Rare)), Rare > 3000, Rare > 4 * Common.

% A noun and the suffix or light verb that makes it a predicate, with or without a space between.
derivation(Base, Last, Verb, Key, Senses, Operators) -->
    short_negation(Negation),
    [Verb],
    { tag(Verb, Tag), stem_parts(Tag, Parts), key(Verb, Suffix),
      (   same_word(Last, Verb) -> true
      ;   light_verb(Suffix, _), \+ tag(Last, 'NNB'), atom_length(Base, Length),
          ( Length > 1 -> \+ tag(Last, 'MAG') ; tag(Last, 'NNG') )
      ),
      derived(Base, Suffix, Parts, Key, Senses, Voice),
      append(Voice, Negation, Operators) }.

derived(Base, Suffix, Parts, Key, Senses, []) :-
    atom_concat(Base, Suffix, Key),
    senses(Key, Parts, Senses), Senses \== [], !.
derived(Base, Suffix, _, Key, Senses, Operators) :-
    light_verb(Suffix, Voice),
    atom_concat(Base, 하, Key),
    senses(Key, [verb, adj], Active), Active \== [],
    voiced(Voice, Active, Voiced, Operators),
    maplist(with_light_verb(Suffix), Voiced, Senses).

with_light_verb(Verb, sense(Key, Part, Template, Class, Features),
                sense(Key, Part, Template, Class, [light_verb(Verb)|Features])).

light_verb(하, active). light_verb(드리, active). light_verb(스럽, active).
light_verb(되, passive). light_verb(받, passive). light_verb(당하, passive).
light_verb(시키, causative).

voiced(active, Senses, Senses, []).
voiced(passive, Active, Senses, Operators) :-
    include(transitive, Active, Transitive),
    (   Transitive == [] -> Senses = Active, Operators = []
    ;   Senses = Transitive, Operators = [passive]
    ).
voiced(causative, Active, Senses, []) :-
    include(transitive, Active, Transitive),
    (   Transitive == [] -> maplist(with_object, Active, Senses) ; Senses = Transitive ).

with_object(sense(Key, Part, Template0, Class, Features), sense(Key, verb, Template, Class, Features)) :-
    (   Part == adj -> Template = [make, slot(obj, [], [])|Template0]
    ;   Template0 = [Be|Rest], memberchk(Be, [be, become, get]) -> Template = [make, slot(obj, [], [])|Rest]
    ;   partition(atom, Template0, Words, Slots), append(Words, [slot(obj, [], [])|Slots], Template)
    ).

unlisted_derivative(Base, Key, Tag, sense(Key, Part, Template, Class, [from_noun|Features])) :-
    key(Base, Noun),
    (   first_sense(Noun, [noun, adv, name], Sense) -> Features = []
    ;   tag(Base, 'SL') -> Sense = sense(Noun, name, [Noun], anything, []), Features = []
    ;   guessed_sense(Noun, none, Sense), Sense = sense(_, _, _, _, Features)
    ),
    sense_template(Sense, Words),
    (   Tag == 'XSA' -> Part = adj, Class = quality, Template = Words
    ;   Part = verb, Class = action, append(Words, [slot(obj, [], [])], Template)
    ).

% 알리 + 어 + 지 is listed as 알려지다, and 귀찮 + 게 + 하 as 귀찮게 하다.
compound_verb(First, Last, Key, Senses) -->
    [Link, Second],
    { key(Link, Ending), memberchk(Ending, [어, 고, 게, 러, 어다, 다]), tag(Second, Tag), stem_parts(Tag, _),
      key(Second, Stem), Last = m(LastKey, LastTag, Form, _, Notes),
      (   synthesise([morpheme(LastKey, LastTag, LastKey, Notes), morpheme(Ending, 'EC', Ending, [])], Linked)
      ;   Ending == 어, form(Link, Written), atom_concat(Form, Written, Linked)     % 쏘아, and not 쏴
      ),
      ( atom_concat(Front, LastKey, First) -> true ; atom_concat(Front, 하, First) ),
      atomic_list_concat([Front, Linked, Stem], Key),
      senses(Key, [verb, adj], Senses), Senses \== [],
      ( Key == 봐주 -> same_word(Link, Second) ; true ) }.

%!  inflection(+Terminal0, -Terminal)// is det.
inflection(Terminal0, Terminal, Stream0, Stream) :-
    findall(Length-Result, inflection_step(Length, Result, Stream0), Steps),
    (   Steps == []
    ->  unlisted_ending(Ending, Stream0, Stream1),
        closed(Ending, Terminal0, Terminal, Stream1, Stream)
    ;   sort(1, @>=, Steps, [Length-Result|_]),
        length(Used, Length), append(Used, Stream1, Stream0),
        (   Result = auxiliary(Operators)
        ->  add(Terminal0, operators, Operators, Terminal1),
            with_force(Used, Terminal1, Terminal2),
            inflection(Terminal2, Terminal, Stream1, Stream)
        ;   Result = ending(Ending, Operators),
            with_own_tense(Used, Ending, Terminal0, Tensed), add(Tensed, operators, Operators, Terminal1),
            with_speech_level(Used, Ending, Terminal1, Levelled),
            with_level(Used, Ending, Levelled, Terminal2),
            with_force(Used, Terminal2, Terminal3),
            closed(Ending, Terminal3, Terminal, Stream1, Stream)
        )
    ).

% In 간 반면 and 갔던 것처럼 the adnominal ending carries a past.
with_own_tense([First, _|_], link(Link), Terminal0, Terminal) :-
    memberchk(Link, [whereas, as, because, since, not_only, just_as, as_if]), tag(First, 'ETM'),
    \+ holds(Terminal0, operators, past), has(Terminal0, senses, [Sense|_]),
    (   key(First, 던)
    ;   key(First, ㄴ), sense_part(Sense, verb), \+ sense_feature(Sense, copula),
        has(Terminal0, operators, Own),
        subtract(Own, [passive, not, honorific, completive, inchoative], [])
    ),
    !,
    add(Terminal0, operators, [past], Terminal).
with_own_tense(_, _, Terminal, Terminal).

% 때는 sets a scene, and 지 expects agreement.
% 지 말다 occurs only in commands, and so does 라고 on anything but the copula.
with_force(Morphemes, Terminal0, Terminal) :-
    maplist(key, Morphemes, Keys),
    (   Keys = [_, _|_], last(Keys, 는), memberchk(때, Keys) -> set(Terminal0, [topical=true], Terminal)
    ;   Keys = [Key], memberchk(Key, [지, 죠, 지요]) -> set(Terminal0, [confirming=true], Terminal)
    ;    (   Keys = [지|_], last(Keys, 말)
        ;   atomic_list_concat(Keys, Ending), memberchk(Ending, [라고, 라는, 자는]), \+ has(Terminal0, word, 이),
            has(Terminal0, senses, [Sense|_]), sense_part(Sense, verb), has(Terminal0, operators, Operators),
            subtract(Operators, [not, honorific, benefactive, attemptive, completive], [])
        )
    ->  set(Terminal0, [imperative=true], Terminal)
    ;   Terminal = Terminal0
    ).

% The level and attitude of a final ending, or of one that is quoted word for word.
with_speech_level(Morphemes, Ending, Terminal0, Terminal) :-
    (   (   Ending = final(_, _) -> Own = Morphemes
        ;   Ending = quotation(_), Morphemes = [First, _|_], Own = [First]
        ),
        last(Own, Last), key(Last, Key),
        member(Level, [formal, polite, plain, intimate]),
        (   Level == intimate
        ;   atom_concat(Level, '_ending', Group), sub_atom(Key, _, _, 0, End), in_group(End, Group)
        )
    ->  findall(attitude=Attitude,
                ( member(Attitude, [noticing, reminding, explaining, noting, ongoing]),
                  atom_concat(Attitude, '_ending', Endings), in_group(Key, Endings) ),
                Attitudes),
        set(Terminal0, [speech_level=Level|Attitudes], Terminal)
    ;   Terminal = Terminal0
    ).

with_level(Morphemes, Ending, Terminal0, Terminal) :-
    (   member(Morpheme, Morphemes), tag(Morpheme, Tag), noun_tag(Tag)
    ->  set(Terminal0, [noun_ending=true], Terminal)
    ;   Ending = final(_, _), last(Morphemes, Last), key(Last, Key),
        member(Polite, [요, 죠, 시오, 니다, 니까]), sub_atom(Key, _, _, 0, Polite)
    ->  set(Terminal0, [polite=true], Terminal)
    ;   Terminal = Terminal0
    ).

inflection_step(Length, auxiliary(Operators), Stream) :-
    once(( pattern(auxiliary, Operators, Morphemes, Stream, [Next|_]),
           tag(Next, Tag), ( ending_tag(Tag) ; Tag == 'JKQ' ),
           true_auxiliary(Morphemes) )),
    length(Morphemes, Length).
inflection_step(Length, ending(Ending, Operators), Stream) :-
    Stream = [First|_], tag(First, Tag), ( ending_tag(Tag) ; Tag == 'JKQ' ),
    once(( pattern(ending, Ending-Operators, Morphemes, Stream, Rest),
           fitting_ending(Ending, Morphemes, Rest) )),
    length(Morphemes, Length).

% 만들어 먹다 is two verbs, and 잊어 먹다 is one.
true_auxiliary([Link, Verb]) :- key(Link, 어), !,
    ( tag(Verb, 'VX') -> true ; key(Verb, Key), memberchk(Key, [지, 있, 보, 주, 보이, 버리]) ).
true_auxiliary([First|_]) :- tag(First, Tag), ending_tag(Tag).

fitting_ending(final(_, _), Morphemes, Rest) :- last(Morphemes, Last), key(Last, 중), !,
    forall(member(Mark, Rest), ( tag(Mark, Tag), punctuation_tag(Tag) )).
fitting_ending(final(_, _), Morphemes, Rest) :- !,
    (   Rest = [Next|_]
    ->  last(Morphemes, Last),
        (   tag(Next, Tag), memberchk(Tag, ['SF', 'SE', 'SS']) -> true
        ;   tag(Last, 'EF'), \+ ( same_word(Last, Next), \+ tag(Next, 'SP') ), \+ key(Last, 어) -> true
        ;   span(Last, [_|_]), span(Next, Span), \+ span(Last, Span), \+ same_word(Last, Next)
        )
    ;   \+ ( Morphemes = [Only], tag(Only, 'ETN'), key(Only, 기) )
    ).
fitting_ending(Ending, Morphemes, Rest) :-
    last(Morphemes, Last), tag(Last, LastTag), \+ stem_parts(LastTag, _),
    ( Ending == link(since_time) -> \+ ending_tag(LastTag) ; true ),
    (   key(Last, 데), LastTag == 'NNB'
    ->  ( about_follows(Rest) -> Ending = nominal(_) ; Ending \= nominal(_) )
    ;   Ending = nominal(_) -> \+ ( key(Last, Key), sub_atom(Key, _, 1, 0, 데) )
    ;   \+ about_follows(Rest)
    ),
    (   Morphemes = [Only], key(Only, Plain), memberchk(Plain, [다, ㄴ다, 라])
    ->  (   Rest = [Verb|_], key(Verb, Reporting), in_group(Reporting, reporting_verb)
        ->  Ending = quotation(_)
        ;   Ending = link(_)
        )
    ;   true
    ),
    ( Ending == link(as_long_as) -> \+ counts_next(Last, Rest) ; true ),
    ( Ending == link(because) -> \+ suited_to(Morphemes, Rest) ; true ),
    ( Ending == link(background) -> \+ in_doing(Last, Rest) ; true ),
    ( Ending = adnominal(_) -> memberchk(LastTag, ['ETM', 'JKG']) ; true ),
    \+ ( Rest = [Next|_], tag(Next, Tag), same_word(Last, Next),
         (   memberchk(Tag, ['XSV', 'XSA']) -> true
         ;   Ending = link(_), noun_tag(LastTag),
             ( memberchk(Tag, ['JKS', 'JKO', 'JKG', 'VCP', 'NNG', 'XSN']) ; key(Next, 로) )
         ) ),
    \+ ( Morphemes = [_, _|_], LastTag == 'EC', Ending \== link(purpose), Rest = [Auxiliary|_],
         tag(Auxiliary, 'VX') ),
    \+ ( Rest == [], Ending = link(_), Morphemes = [_], LastTag == 'EF' ).

about_follows([Next|Rest]) :- ( key(Next, 대하) -> true ; key(Next, 에), Rest = [Verb|_], key(Verb, 대하) ).

% In 서울에 사는 한 여성, 한 is "one".
counts_next(Last, [Next|_]) :-
    key(Last, 한), tag(Next, Tag), memberchk(Tag, ['NNG', 'NNB']), ( tag(Last, 'MM') -> true ; Tag == 'NNB' ).

% 살기에 좋다: "good to live in".
suited_to(Morphemes, [Next|Rest]) :-
    maplist(key, Morphemes, Keys), atomic_list_concat(Keys, 기에),
    once(( limit(2, member(Later, [Next|Rest])), key(Later, Key), in_group(Key, suitability) )).

% 는 데 is often written 는데.
in_doing(Last, _) :- tag(Last, 'NNB'), !.
in_doing(Last, [Next|Rest]) :-
    key(Last, 는데), \+ tag(Next, 'SP'),
    once(( limit(5, member(Later, [Next|Rest])), key(Later, Key), in_group(Key, respect_governor) )).

unlisted_ending(Ending) -->
    [Morpheme], { tag(Morpheme, Tag), ending_tag(Tag) }, !,
    (   { Tag == 'EP' } -> unlisted_ending(Ending)
    ;   { Tag == 'ETM' } -> { Ending = adnominal(present) }
    ;   { Tag == 'ETN' } -> { Ending = nominal(activity) }
    ;   { Tag == 'EF' } -> { Ending = final(statement, spoken) }
    ;   { Ending = link(and) }
    ).
unlisted_ending(link(and)) --> [].

closed(Ending, Terminal0, Terminal) -->
    { set(Terminal0, [ending=Ending], Terminal1) },
    (   { Ending = nominal(_) }
    ->  marked(Terminal1, Terminal)
    ;   particles, { set(Terminal1, [marker=none, focus=[]], Terminal) }
    ).
