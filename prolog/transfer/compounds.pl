:- encoding(utf8).
:- module(transfer_compounds, [compound_head/6, attributive/3, action_preposition/2, verb_of/2]).
/** <module> Compounds, titles and affixes

A run of nouns keeps its order, except that a title goes before its name (김 교수, Professor Kim), a
part before its whole (학생 대부분, most of the students), and an action before what it is done to.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../korean/unknown_words', [sounds_alike/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(words).
:- use_module(noun_phrases).
:- use_module(positions).
:- use_module(quantities).
:- use_module(pronouns).

%!  compound_head(+Frame0, +Nouns, +Env, -Frame, -Phrase, -Complements) is det.
%   Nouns are Frame0's compounds. Frame is the frame whose sense now heads Phrase, and Complements
%   are frames that must follow it in an of-phrase.
compound_head(Frame, [], Env, Frame, Phrase, []) :- !, plain_compound(Frame, [], Env, Phrase).
compound_head(Frame, [First|Nouns], Env, Frame, Phrase, []) :-
    has(First, joined), !, plain_compound(Frame, [First|Nouns], Env, Phrase).
compound_head(Frame0, Nouns0, Env, Frame, Phrase, Complements) :-
    plays(Frame0, Role), memberchk(Role, [silent, emphatic]), append(Nouns, [Noun], Nouns0), !,
    promoted(Noun, Frame0, Frame1),
    compound_head(Frame1, Nouns, Env, Frame, Phrase0, Complements),
    ( Role == emphatic -> add(Phrase0, after, [itself], Phrase) ; Phrase = Phrase0 ).
compound_head(Title, Nouns, Env, Frame, Phrase, []) :-
    class_of(Title, human), \+ class_in(Title, [kin, friend, people]), \+ has(Title, kind, name),
    \+ has(Title, plural),
    (   append(Front, Back, Nouns), personal_name(Back, Name, Between) -> true
    ;   plays(Title, title), append(Front, [Only], Nouns), Name = [Only], Between = []
    ),
    !,
    last(Name, Last), promoted(Last, Title, Named),
    set(Named, [kind=name], Frame0), as_person(Frame0, Title, Frame),
    append(Front, Between, Modifiers), maplist(attributive_words(Env), Modifiers, Before),
    maplist(name_words(Env), Name, Names),
    english(Title, Env, Plain), has(Title, at, At), has(Last, at, NameAt),
    (   Plain == [doctor] -> Words = ['Dr.']
    ;   (   class_in(Title, [title, official, ruler, scholar, teacher, soldier, cleric])
        ;   Name = [_], Modifiers == []
        )
    ->  maplist(title_case, Plain, Words)
    ;   Words = Plain
    ),
    Phrase = np{compound:[Before, from(At, Words)], head:Names, at:NameAt, titled:true, invariable:true}.
compound_head(Suffix, Nouns0, Env, Frame, Phrase, []) :-
    append(Nouns, [Place], Nouns0), demonym(Suffix, Place, Words), !,
    sense(Suffix, sense(Key, Part, _, Class, Features)),
    ( plays(Suffix, language) -> Habit = [bare, mass] ; exclude(synonyms, Features, Habit) ),
    set(Suffix, [sense=sense(Key, Part, Words, Class, Habit)], Frame),
    plain_compound(Frame, Nouns, Env, Phrase).
compound_head(Frame0, [Owner0], Env, Frame, Phrase, []) :-
    has(Frame0, kind, common),
    (   class_of(Owner0, given_name), \+ class_in(Frame0, [occupation, title]),
        \+ ( class_of(Frame0, human), \+ class_in(Frame0, [kin, friend]) )
    ->  Owner1 = Owner0
    ;   has(Owner0, word, Word), memberchk(Word, [우리, 저희]), class_in(Frame0, [kin, family, home]),
        first_sense(나, [pron], I), set(Owner0, [sense=I], Owner1)
    ),
    !,
    set(Owner1, [role=genitive], Owner), add_part(Owner, Frame0, Frame),
    plain_compound(Frame, [], Env, Phrase).
compound_head(Town, [Land], Env, Town, np{head:[Words, ',', from(At, Outer)], at:Own, invariable:true}, []) :-
    has(Town, kind, name), has(Land, kind, name), class_of(Land, territory), class_of(Town, city), !,
    english(Town, Env, Words), english(Land, Env, Outer), has(Land, at, At), has(Town, at, Own).
% 대만 남부 가오슝: "Kaohsiung in southern Taiwan". 미국 캘리포니아 나파: "Napa, California, United States".
compound_head(Town, [Land, Inner], Env, Town, np{head:Words, after:Where, at:Own, invariable:true}, []) :-
    has(Town, kind, name), ( class_in(Town, [city, district]) ; sense_has(Town, guessed(_)) ),
    has(Land, kind, name), class_of(Land, territory), has(Inner, word, Word), has(Land, at, At),
    (   in_group(Word, compass_part)
    ->  add_part(Land, Inner, Side), noun_phrase(Side, object, Env, Outer), Where = [in, Outer]
    ;   has(Inner, kind, name), class_of(Inner, region), class_of(Town, place), english(Inner, Env, Region),
        english(Land, Env, Outer), has(Inner, at, Middle),
        Where = [',', from(Middle, Region), ',', from(At, Outer)]
    ),
    !, english(Town, Env, Words), has(Town, at, Own).
% 일본 남부: "southern Japan".
compound_head(Part, [Land], Env, Frame, np{before:from(At, Adjective), head:Words, at:Own}, []) :-
    has(Part, word, Word), in_group(Word, compass_part), sense_has(Part, mod(Adjective)),
    has(Land, kind, name), class_of(Land, place), !, promoted(Land, Part, Frame), english(Land, Env, Words),
    has(Part, at, At), has(Land, at, Own).
compound_head(Frame0, [Rank|Nouns], Env, Frame, Phrase, []) :-
    has(Rank, word, Word), memberchk(Word, [상위, 하위]), part(Frame0, count, Count),
    precedes(Rank, Count), !, attributive(Rank, Env, Words), set(Frame0, [ranked=Words], Frame),
    plain_compound(Frame, Nouns, Env, Phrase).
% 전체 학생: "all students".
compound_head(Frame, [Whole|Nouns], Env, Frame, Phrase, []) :-
    has(Whole, word, 전체), has(Frame, kind, common), \+ sense_has(Frame, the),
    ( has(Frame, plural) ; class_in(Frame, [human, animal]), \+ class_of(Frame, people) ), !,
    plain_compound(Frame, Nouns, Env, Plain), has(Whole, at, At),
    set(Plain, [determiner=from(At, all), determined=true, counted=plural], Phrase).
% 절반가량: "about half".
compound_head(About, Nouns0, Env, Frame, Phrase, Complements) :-
    has(About, word, Word), memberchk(Word, [가량, 정도, 이상]), append(Nouns, [Half], Nouns0),
    has(Half, word, 절반), !, promoted(Half, About, Promoted),
    compound_head(Promoted, Nouns, Env, Frame, Plain, Complements), has(About, at, At),
    ( Word == 이상 -> Hedge = [more, than] ; Hedge = about ), add(Plain, outer, [from(At, Hedge)], Phrase).
% 제2차 세계 대전: "World War II".
compound_head(War0, Nouns, _, War, np{head:['World', 'War', from(At, Roman)], at:Own, invariable:true}, []) :-
    has(War0, word, Word),
    ( Word == 세계대전, Nouns = [Rank] ; Word == 대전, ( Nouns = [Rank] ; Nouns = [_, Rank] ) ),
    has(Rank, word, 차), has(Rank, count, Count), integer(Count), nth1(Count, ['I', 'II', 'III'], Roman), !,
    set(War0, [kind=name, article=none], War), has(Rank, at, At), has(War, at, Own).
% 도시 전체: "the entire city".
compound_head(Whole, Nouns0, Env, Frame, Phrase, Complements) :-
    has(Whole, word, 전체), append(Nouns, [Noun], Nouns0), has(Noun, kind, common), \+ has(Noun, plural), !,
    promoted(Noun, Whole, Promoted), compound_head(Promoted, Nouns, Env, Frame, Plain, Complements),
    has(Whole, at, At), before(from(At, entire), [definite=true, counted=singular], Plain, Phrase).
% 버지니아 대학: "the University of Virginia".
compound_head(School0, [Place], Env, School, np{head:Head, after:[of, from(At, Name)], at:Own}, []) :-
    sense(School0, sense(_, _, [university], _, _)), has(Place, kind, name), class_in(Place, [region, city]),
    \+ has(School0, plural), \+ part(School0, count, _), \+ part(School0, determiner, _), !,
    capitalised_frame(School0, Titled), set(Titled, [kind=name, article=the], School),
    english(School, Env, Head), english(Place, Env, Name), has(Place, at, At), has(School, at, Own).
% 공장 건설 계획: "a plan to build a factory".
compound_head(Frame, Nouns, Env, Frame, Phrase, []) :-
    has(Frame, word, Word), in_group(Word, takes_action), append(Front, [Object0, Action], Nouns),
    has(Object0, kind, common), \+ sense_has(Object0, mod(_)), \+ class_in(Object0, [time, agent]),
    \+ sense_has(Action, glossary), verb_of(Action, Verb), complement_preposition(Verb, Preposition),
    sense_template(Verb, [Base, slot(_, _, _)|_]), Base \== be, !,
    foldl(add_part, Front, Object0, Object1), set(Object1, [slot=obj], Object),
    noun_phrase(Object, object, Env, Words), has(Action, at, At), plain_compound(Frame, [], Env, Plain),
    after([from(At, [to, Base, Preposition]), Words], described, Plain, Phrase).
compound_head(Frame0, Nouns, Env, Frame, Phrase, []) :-
    proper_name(Nouns, Frame0, Article), !,
    maplist(capitalised_frame, [Frame0|Nouns], [Head|Titled]),
    set(Head, [kind=name, article=Article], Frame), plain_compound(Frame, Titled, Env, Phrase).
compound_head(Frame, Nouns, Env, Frame, Phrase, [Whole]) :-
    append(Front, [Noun], Nouns), takes_complement(Frame, Nouns), !,
    foldl(add_part, Front, Noun, Whole),
    plain_compound(Frame, [], Env, Phrase).
compound_head(Frame, Nouns, Env, Frame, Phrase, []) :- plain_compound(Frame, Nouns, Env, Phrase).

synonyms(also(_)).

% 미국 국립 허리케인 센터 is one body's name, and so is a run of foreign words with a name in it.
proper_name(Nouns, Head, Article) :-
    has(Head, kind, common), \+ has(Head, plural), \+ part(Head, count, _), \+ part(Head, determiner, _),
    member(Name, Nouns), has(Name, kind, name), \+ ( member(Term, [Head|Nouns]), sense_has(Term, glossary) ),
    has(Head, word, Word),
    (   in_group(Word, named_institution), ( Nouns = [_, _|_] ; \+ class_of(Name, country) )
    ->  sense(Head, Sense), sense_template(Sense, Template), last(Template, Last), title_case(Last, Titled),
        ( in_group(Titled, ends_bare_name) -> Article = none ; Article = the )
    ;   Nouns = [_, _|_], \+ class_of(Head, human), forall(member(Noun, [Head|Nouns]), borrowed(Noun)),
        Article = none
    ),
    !.

borrowed(Noun) :- has(Noun, kind, name), \+ class_of(Noun, country), !.
borrowed(Noun) :-
    has(Noun, word, Korean), sense(Noun, Sense), sense_template(Sense, [English]),
    sounds_alike(Korean, English).

capitalised_frame(Frame0, Frame) :-
    sense(Frame0, sense(Key, Part, Template0, Class, Features0)),
    maplist(title_case, Template0, Template), maplist(capitalised_feature, Features0, Features),
    set(Frame0, [sense=sense(Key, Part, Template, Class, Features)], Frame).

capitalised_feature(mod(Text), mod(Titled)) :- !,
    words(Text, Words), maplist(title_case, Words, Capitals), atomic_list_concat(Capitals, ' ', Titled).
capitalised_feature(Feature, Feature).

promoted(Noun, Head, Frame) :-
    carry([role, marker, focus, slot, plural, parts, notes, quoted, given, introduced, generic], Head, Noun,
          Frame).

as_person(Frame0, Title, Frame) :-
    sense(Frame0, sense(Key, _, Template, _, Features)),
    ( sense_has(Title, female) -> Sex = [female] ; Sex = [] ),
    exclude(==(the), Features, Kept), append(Sex, Kept, All),
    set(Frame0, [sense=sense(Key, name, Template, full_name, All)], Frame).

% 버락 오바마 미국 대통령: the name is the run of personal names, and what follows it modifies the title.
personal_name([First|Nouns], [First|Name], Between) :-
    name_part(First), append(Name, Between, Nouns), maplist(name_part, Name),
    \+ ( Between = [Next|_], name_part(Next) ), !.

name_part(Noun) :-
    (   class_of(Noun, human) -> has(Noun, kind, name), \+ class_of(Noun, people)
    ;   has(Noun, kind, name), ( sense_has(Noun, guessed(_)) ; sense_has(Noun, literal) )
    ->  \+ class_of(Noun, place)
    ;   has(Noun, word, Word), atom_length(Word, 1), surname(Noun, _)
    ).

surname(Noun, Sense) :-
    has(Noun, word, Word), senses(Word, [name], Senses), member(Sense, Senses), sense_is(Sense, surname), !.

name_words(Env, Noun0, [from(At, Words), Notes]) :-
    (   \+ class_of(Noun0, personal_name), surname(Noun0, Sense) -> set(Noun0, [sense=Sense], Noun)
    ;   Noun = Noun0
    ),
    has(Noun, at, At), english(Noun, Env, Words), notes(Noun, Notes).

title_case(Word, Titled) :-
    (   atom(Word), \+ memberchk(Word, [of, the, and, for]), sub_atom(Word, 0, 1, After, First)
    ->  upcase_atom(First, Capital), sub_atom(Word, 1, After, 0, Rest), atom_concat(Capital, Rest, Titled)
    ;   Titled = Word
    ).

demonym(Suffix, Place, Words) :-
    ( plays(Suffix, people) ; plays(Suffix, language) ; has(Suffix, word, 사람), has(Place, kind, name) ),
    (   sense_has(Place, people(Text)) -> words(Text, Words)
    ;   sense_has(Place, mod(Text)) -> words(Text, Words)
    ),
    !.

takes_complement(Frame, _) :- ( plays(Frame, partitive) ; plays(Frame, edge) ; has(Frame, word, 각국) ), !.
takes_complement(Frame, Nouns) :-
    has(Frame, kind, common), \+ has(Frame, quoted), last(Nouns, Noun),
    \+ has(Noun, kind, quantity), \+ sense_has(Noun, mod(_)),
    \+ ( sense(Noun, Own), sense_part(Own, prefix) ),
    (   class_of(Frame, time)
    ->  (   has(Noun, kind, date) -> true
        ;   has(Frame, word, Word), memberchk(Word, [첫날, 당일, 전야, 전날, 초기, 말기]), class_of(Noun, event)
        )
    ;   class_in(Frame, [position, direction]) -> ( has(Noun, kind, name) ; class_in(Noun, [entity, place]) )
    ;   has(Frame, word, Word), ( in_group(Word, takes_of_phrase) ; in_group(Word, of_many),
                                  class_of(Noun, agent) )
    ->  true
    ;   \+ class_of(Frame, agent), verb_of(Frame, Verb), complement_preposition(Verb, _),
        \+ ( has(Frame, word, Word), memberchk(Word, [작업, 조치]) ),
        ( Nouns = [_, _|_] ; has(Noun, kind, name) ; has(Noun, plural) )
    ),
    !.

%!  verb_of(+Noun, -Verb) is semidet.
verb_of(Noun, Verb) :-
    has(Noun, kind, common), has(Noun, word, Word), atom_length(Word, Length), Length > 1,
    atom_concat(Word, 하, Stem), first_sense(Stem, [verb], Verb).

complement_preposition(Verb, Preposition) :-
    ( sense_slot(Verb, obj, Preposition, _) -> true ; sense_slot(Verb, 에, Preposition, _),
      Preposition \== [] ).

%!  action_preposition(+Noun, -Preposition) is semidet.
%   An action keeps its verb's preposition: participation in the games.
action_preposition(Noun, Preposition) :-
    verb_of(Noun, Verb), \+ transitive(Verb), complement_preposition(Verb, Preposition).

plain_compound(Frame, Repeating, Env, Phrase) :-
    has(Frame, at, At), without_repeats(Repeating, Frame, Nouns),
    (   Nouns == [], \+ has(Frame, quoted), has(Frame, kind, common) -> english_or_synonym(Frame, Env, Head0)
    ;   english(Frame, Env, Head0)
    ),
    joined_words(Nouns, Frame, Env, Before),
    (   last(Nouns, Name), has(Name, kind, name), part_of_name(Name, Frame), is_list(Head0)
    ->  maplist(title_case, Head0, Head)
    ;   Head = Head0
    ),
    Phrase0 = np{compound:Before, head:Head, at:At},
    (   member(Noun, Nouns), has(Noun, kind, pronoun), ( plays(Noun, personal) ; plays(Noun, reflexive) )
    ->  set(Phrase0, [determined=true], Phrase)
    ;   member(Noun, Nouns), plays(Noun, partitive)
    ->  set(Phrase0, [determined=true, counted=plural], Phrase)
    ;   member(Noun, Nouns),
        ( has(Noun, ordinal) ; plays(Noun, ordinal) ; sense_has(Noun, mod(Adjective)), unique(Adjective) )
    ->  set(Phrase0, [definite=true], Phrase)
    ;   Nouns = [Noun], \+ has(Frame, plural),
        (   class_of(Noun, weekday), class_of(Frame, daypart)
        ;   has(Noun, kind, name), Head \== Head0,
            ( class_in(Frame, [island, mountain, lake, road]) ; last(Head, Last),
              in_group(Last, ends_bare_name) )
        )
    ->  set(Phrase0, [article=none, counted=singular], Phrase)
    ;   last(Nouns, Noun), has(Noun, kind, name), Head \== Head0
    ->  set(Phrase0, [definite=true, counted=singular], Phrase)
    ;   Nouns = [Noun|_], has(Noun, kind, Kind), memberchk(Kind, [name, literal, date])
    ->  set(Phrase0, [named=true], Phrase)
    ;   Phrase = Phrase0
    ).

% 교통 신호등 is "traffic light", and not "traffic traffic light".
without_repeats([], _, []).
without_repeats([Noun|Nouns0], Head, Nouns) :-
    ( Nouns0 = [Next|_] -> true ; Next = Head ),
    (   has(Noun, kind, Kind), memberchk(Kind, [common, name]), \+ has(Noun, joined), sense(Next, Sense),
        sense_template(Sense, [Word, _|_]),
        ( sense_has(Noun, mod(Word)) ; sense(Noun, Own), sense_template(Own, [Word]) )
    ->  Nouns = More
    ;   Nouns = [Noun|More]
    ),
    without_repeats(Nouns0, Head, More).

% A common noun is part of a name if it says what kind of place it is, or is a foreign word itself.
part_of_name(Name, Noun) :-
    \+ sense_has(Name, mod(_)), \+ has(Noun, plural),
    (   class_in(Noun, [landform, water, facility, temple, monument, road, bridge, park, school, area, war])
    ->  true
    ;   has(Noun, word, Korean), sense(Noun, Sense), sense_template(Sense, [English]),
        sounds_alike(Korean, English)
    ).

% An affix with a hyphen is written onto its neighbour.
joined_words([], Head, _, Glue) :- ( plays(Head, joined) -> Glue = glue ; Glue = [] ).
joined_words([Noun|Nouns], Head, Env, [Before, Words, After|More]) :-
    (   Nouns == [], has(Head, kind, name), has(Noun, kind, name), class_of(Head, place)
    ->  english(Noun, Env, Words)
    ;   Nouns = [Suffix|_], demonym(Suffix, Noun, _) -> Words = []
    ;   attributive_words(Env, Noun, Words)
    ),
    ( plays(Noun, joined) -> Before = glue ; Before = [] ),
    (   sense(Noun, Sense), sense_template(Sense, [Prefix]), atom(Prefix), Prefix \== (-),
        sub_atom(Prefix, _, 1, 0, -)
    ->  After = glue
    ;   After = []
    ),
    (   Nouns = [Suffix|Others], demonym(Suffix, Noun, Demonym)
    ->  joined_words(Others, Head, Env, Rest), More = [Demonym|Rest]
    ;   joined_words(Nouns, Head, Env, Rest), More = [Rest]
    ).

attributive_words(Env, Noun, Words) :- attributive(Noun, Env, Words).

%!  attributive(+Noun, +Env, -Phrase) is det.
%   Noun's form before another noun.
attributive(Noun0, Env, Words) :-
    has(Noun0, joined, joined(Conjunction, Others)), !, unset(Noun0, joined, Noun),
    append(Others, [Noun], Nouns), maplist(attributive_words(Env), Nouns, All),
    listed(All, Conjunction, Words).
attributive(Noun, Env, [Words, Notes]) :-
    has(Noun, at, At), notes(Noun, Notes),
    (   has(Noun, kind, quantity) -> quantity_modifier(Noun, Env, Words)
    ;   has(Noun, kind, date) -> date_phrase(Noun, Words)
    ;   has(Noun, kind, pronoun), ( plays(Noun, personal) ; plays(Noun, reflexive) )
    ->  pronoun_phrase(Noun, possessive, Env, Words)
    ;   sense_has(Noun, mod(Text)) -> words(Text, Plain), Words = from(At, Plain)
    ;   plays(Noun, silent) -> Words = []
    ;   english(Noun, Env, Plain),
        ( has(Noun, quoted) -> Words = from(At, [open_quote, Plain, close_quote]) ; Words = from(At, Plain) )
    ).
