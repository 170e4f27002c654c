:- encoding(utf8).
:- module(transfer_articles, [with_article/4, already_plural/1]).
/** <module> Articles and number

Korean marks neither. The rules here say which articles and numbers a noun may have. Where they leave
several, article_cues.pl gives each a cost, and usage decides.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../english/morphology', [looks_plural/1]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(article_cues).
:- use_module(pronouns).

%!  with_article(+Frame, +Env, +Phrase0, -Phrase) is det.
%   Phrase0 may have `determined` (it has a determiner), `counted` (its number is known), `definite`,
%   `restricted` (by an of-phrase) and `described` (by a clause or another phrase).
with_article(Frame, Env, Phrase0, Phrase) :-
    numbers(Frame, Env, Phrase0, Numbers), articles(Frame, Env, Phrase0, Articles),
    readings(Numbers, Articles, Frame, All), exclude(ruled_out(Frame, Phrase0), All, Readings),
    (   Readings = [_-Only] -> Costed = [0-Only] ; likely_readings(Frame, Env, Phrase0, Readings, Costed) ),
    maplist(article_option(Phrase0), Costed, Options),
    (   Options = [option(_, _, Words, Number)]
    ->  value(Phrase0, determiner, [], Own), set(Phrase0, [determiner=[Words, Own], number=Number], Phrase1)
    ;   has(Frame, id, Id), set(Phrase0, [number=open(article(Id), Options)], Phrase1)
    ),
    (   already_plural(Frame) -> set(Phrase1, [agreement=plural], Phrase) ; Phrase = Phrase1 ).

article_option(Phrase, Cost-(Article-Number), option(Article-Number, Cost, Words, Number)) :-
    (   Article == none -> Words = []
    ;   has(Phrase, demonstrative, At) -> ( Number == plural -> Words = from(At, these)
                                          ; Words = from(At, this) )
    ;   Words = [Article]
    ).

% One thing that is restricted to be this one has an article, and is not new if it has been mentioned.
ruled_out(Frame, Phrase, bare-_) :- has(Phrase, restricted), \+ sense_has(Frame, mass), !.
ruled_out(Frame, Phrase, bare-_) :-
    \+ has(Frame, article), \+ has(Phrase, article), \+ has(Frame, introduced), \+ has(Frame, generic),
    \+ place_in_clause(Frame, complement),
    ( has(Phrase, restricted) ; part(Frame, adnominal, Clause), has(Clause, gap, object) ), !.
ruled_out(Frame, Phrase, a-_) :-
    (   has(Frame, given) -> true
    ;   holds(Frame, focus, topic), has(Frame, slot, subject), \+ has(Frame, generic),
        part(Frame, _, _) -> true
    ;   has(Phrase, restricted), class_in(Frame, [ruler, title, role]) -> true
    ;   part(Frame, adnominal, Clause), has(Clause, gap, object), has(Clause, ending, adnominal(anterior))
    ),
    \+ has(Frame, article), \+ has(Phrase, article), \+ has(Frame, introduced),
    \+ has(Phrase, qualified), \+ ( place_in_clause(Frame, complement), \+ class_in(Frame, [ruler, title]) ).

% Each reading is Kind-(Article-Number), where Kind is its column in the table of cues.
readings([], _, _, []).
readings([Number|Numbers], Articles, Frame, Readings) :-
    (   Articles == open
    ->  (   Number == plural -> Readings = [the_plural-(the-plural), plural-(none-plural)|More]
        ;   sense_has(Frame, mass) -> Readings = [the-(the-singular), bare-(none-singular)|More]
        ;   ( has(Frame, singular) ; \+ also_mass(Frame) )
        ->  Readings = [the-(the-singular), a-(a-singular)|More]
        ;   Readings = [the-(the-singular), a-(a-singular), bare-(none-singular)|More]
        )
    ;   Articles == a
    ->  (   Number == plural -> Readings = [plural-(none-plural)|More]
        ;   sense_has(Frame, mass) -> Readings = [bare-(none-singular)|More]
        ;   Readings = [a-(a-singular)|More]
        )
    ;   Number == plural -> Readings = [the_plural-(Articles-plural)|More]
    ;   Readings = [the-(Articles-singular)|More]
    ),
    readings(Numbers, Articles, Frame, More).

also_mass(Frame) :-
    sense(Frame, Sense), sense_template(Sense, Template), last(Template, Noun),
    ( in_group(Noun, also_mass) -> true ; sense_feature(Sense, bare) ).

capitalised(Frame) :-
    sense(Frame, Sense), sense_template(Sense, [Word]), sub_atom(Word, 0, 1, _, First),
    char_type(First, upper(_)).

already_plural(Frame) :-
    has(Frame, kind, name), class_of(Frame, landform), sense(Frame, Sense), sense_feature(Sense, the),
    sense_template(Sense, Template), last(Template, Noun), sub_atom(Noun, _, 1, 0, s),
    \+ memberchk(of, Template), !.
already_plural(Frame) :-
    sense(Frame, Sense), sense_template(Sense, Template), \+ sense_feature(Sense, mass),
    has(Frame, kind, common), last(Template, Noun), \+ memberchk(of, Template), atom(Noun),
    looks_plural(Noun).

numbers(Frame, Env, Phrase, [Number]) :-
    (   has(Frame, kind, Kind), memberchk(Kind, [name, literal]), \+ has(Frame, plural),
        \+ ( Kind == name, has(Phrase, counted, plural), part(Frame, count, _), \+ class_of(Frame, place) )
    ->  Number = singular
    ;   has(Phrase, head, [each|_]) -> Number = singular
    ;   attended(Frame, Env) -> Number = singular
    ;   place_in_clause(Frame, complement), has(Env, self, Self), memberchk(Self, ['I', he, she]),
        \+ has(Frame, plural), class_of(Frame, human), \+ already_plural(Frame)
    ->  Number = singular
    ;   ( sense_has(Frame, mass) ; class_of(Frame, language), capitalised(Frame) ),
        \+ ( has(Frame, plural), \+ class_in(Frame, [information, substance, artefact]) ),
        \+ ( part(Frame, count, Count), ( plays(Count, classifier) ; has(Count, bare_number) ) )
    ->  Number = singular
    ;   has(Phrase, counted, Counted) -> Number = Counted
    ;   has(Frame, singular) -> Number = singular
    ;   ( has(Frame, role, among) ; has(Frame, marker, modifier(among)) ), class_in(Frame, [entity, place]),
        \+ has(Frame, listed)
    ->  Number = plural
    ;   class_in(Frame, [ruler, official, title]), part(Frame, genitive, Bodies), part(Bodies, count, Count),
        \+ has(Count, count, 1)
    ->  Number = plural
    ;   ( has(Frame, plural) ; sense_has(Frame, plural) ; already_plural(Frame) ) -> Number = plural
    ;   (   sense_has(Frame, the)
        ;   has(Frame, role, main), \+ part(Frame, _, _)
        ;   sense_has(Frame, bare)
        ;   has(Frame, quoted)
        ;   place_in_clause(Frame, complement), has(Env, self, Self), memberchk(Self, ['I', he, she, it])
        )
    ->  Number = singular
    ),
    !.
numbers(_, _, _, [singular, plural]).

% The article that a rule settles, or `open`.
articles(Frame, Env, Phrase, Article) :-
    (   has(Phrase, demonstrative) -> Article = the
    ;   has(Phrase, determined) -> Article = none
    ;   has(Frame, word, 역할), has(Phrase, restricted) -> Article = the
    ;   ( has(Phrase, article, Own) -> true ; has(Frame, article, Own) ) -> Article = Own
    ;   attended(Frame, Env) -> Article = none
    ;   has(Frame, kind, Kind), memberchk(Kind, [name, literal])
    ->  ( name_with_the(Frame) -> Article = the ; Article = none )
    ;   has(Phrase, definite) -> Article = the
    ;   ( has(Env, terse, true) ; has(Phrase, titled) ) -> Article = none
    ;   class_of(Frame, language), capitalised(Frame) -> Article = none
    ;   possessed(Frame, Env, Possessive) -> Article = Possessive
    ;   sense_has(Frame, bare),
        ( has(Phrase, head, [one|_]) ; \+ has(Phrase, restricted), \+ has(Phrase, described) )
    ->  Article = none
    ;   has(Env, label, true), has(Frame, role, main) -> Article = none
    ;   has(Phrase, restricted), has(Phrase, head, [part]),
        place_in_clause(Frame, complement) -> Article = none
    ;   has(Phrase, restricted),
        ( class_in(Frame, [position, direction]) ; has(Frame, word, Word), in_group(Word, compass_part) )
    ->  Article = the
    ;   class_of(Frame, people), sense_has(Frame, plural), capitalised(Frame), has(Frame, role, genitive)
    ->  Article = the
    ;   has(Frame, partitioned), \+ has(Phrase, counted) -> Article = the
    ;   sense_has(Frame, the), \+ has(Frame, introduced), \+ has(Frame, plural), \+ has(Phrase, qualified),
        \+ place_in_clause(Frame, complement)
    ->  Article = the
    ;   newly_there(Frame, Env) -> Article = a
    ;   Article = open
    ).

% What is bought or made is new to the reader, unless it has been mentioned.
newly_there(Frame, Env) :-
    has(Env, governor, verb(Verb)), in_group(Verb, brings_in), has(Frame, slot, obj), \+ has(Frame, given),
    \+ has(Env, command, true), \+ holds(Frame, focus, topic), \+ part(Frame, _, _), \+ sense_has(Frame, the).

attended(Frame, Env) :-
    has(Env, governor, verb(Verb)), has(Frame, slot, obj), class_of(Frame, school), \+ part(Frame, _, _),
    \+ has(Frame, plural), in_group(Verb, attends).

name_with_the(Frame) :- sense_has(Frame, the), !.
name_with_the(Frame) :-
    (   has(Frame, kind, literal) -> has(Frame, word, Word), in_group(Word, initials_with_the)
    ;   sense_has(Frame, guessed(_)), class_in(Frame, [river, sea])
    ).

% Relatives and parts of the body are someone's: the subject's, or else the speaker's.
possessed(Frame, Env, your) :-
    has(Env, question, true), has(Frame, slot, subject), \+ part(Frame, _, _), has(Frame, word, Word),
    in_group(Word, personal_detail), !.
possessed(Frame, Env, Possessive) :-
    (   class_in(Frame, [kin, body_part, family]) -> true
    ;   has(Frame, word, Word),
        ( in_group(Word, personal_belonging) ; Word == 집, has(Env, governor, verb(lose)) ),
        \+ has(Frame, slot, subject),
        has(Env, self, Owner), Owner \== it
    ),
    \+ has(Frame, introduced), \+ has(Frame, marker, complement), \+ part(Frame, _, _),
    (   has(Frame, slot, subject)
    ->  \+ has(Frame, generic), class_of(Frame, kin),
        (   has(Env, self, Pronoun), memberchk(Pronoun, [he, she]) -> true
        ;   ( has(Env, honoured, true) -> true ; \+ has(Env, formal, true) ), Pronoun = 'I'
        )
    ;   has(Env, self, Pronoun), Pronoun \== it
    ),
    pronoun_form(Pronoun, possessive, Possessive).
