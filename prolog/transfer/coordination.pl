:- encoding(utf8).
:- module(transfer_coordination, [with_shared_head/3, list_members/3, coordinated/4]).
/** <module> What the members of a list share

Korean says a shared modifier once, before the first member, and the parser leaves it there. In English
a shared of-phrase or clause follows the last member, and like members agree in number and article.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').

%!  with_shared_head(+Members0, +Conjunction, -Members) is det.
%   정치 및 경제 문제 lists modifiers of one noun, and so in English does 한국 정부와 미국 정부. The last
%   modifier gets the others as `joined(Conjunction, Nouns)`.
with_shared_head([Only], _, [Only]) :- !.
with_shared_head(Members, Conjunction, [Frame]) :-
    memberchk(Conjunction, [and, or]), append(Earlier, [Last], Members), has(Last, type, thing),
    (   has(Last, kind, quantity)
    ->  plays(Last, ordinal), has(Last, word, Word), maplist(same_unit(Word), Members),
        \+ part(Last, _, _), set(Last, [joined=joined(Conjunction, Earlier)], Frame)
    ;   has(Last, kind, name)
    ->  parts(Last, [Side0]), forall(member(Each, [Side0|Earlier]), compass_part(Each)),
        set(Side0, [joined=joined(Conjunction, Earlier)], Side), set(Last, [parts=[Side]], Frame)
    ;   has(Last, kind, common), parts(Last, [Modifier0|Nouns]), has(Modifier0, role, compound),
        Earlier = [First0|Between], take_parts(outer_modifier, First0, Outer, First),
        maplist(fellow_modifier(Modifier0, Last), [First|Between], Fellows),
        set(Modifier0, [joined=joined(Conjunction, Fellows)], Modifier),
        append(Outer, [Modifier|Nouns], Parts),
        (   Conjunction == and, \+ sense_has(Last, mass), \+ has(Last, marker, complement)
        ->  set(Last, [parts=Parts, plural=true], Frame)
        ;   set(Last, [parts=Parts], Frame)
        )
    ),
    !.
with_shared_head(Members, _, Members).

same_unit(Word, Member) :-
    has(Member, word, Word), \+ has(Member, edge), \+ has(Member, notes), \+ part(Member, _, _).

compass_part(Frame) :- has(Frame, word, Word), in_group(Word, compass_part), \+ part(Frame, _, _).

outer_modifier(Part) :- \+ has(Part, role, compound).

fellow_modifier(Modifier, Head, Member, Fellow) :-
    has(Member, type, thing), \+ has(Member, plural), \+ has(Member, quoted), \+ class_of(Modifier, human),
    \+ has(Modifier, kind, quantity),
    (   parts(Member, [Fellow])
    ->  has(Member, word, Word), has(Head, word, Word), has(Fellow, role, compound), parts(Head, [_]),
        \+ has(Member, notes), \+ class_of(Head, human), has(Fellow, kind, name)
    ;   parts(Member, []), Fellow = Member, has(Member, kind, Kind), has(Modifier, kind, Kind),
        likeness(Member, Modifier, Near), likeness(Member, Head, Far),
        (   sense_has(Member, mod(_)), sense_has(Modifier, mod(_)) -> Near >= Far ; Near > Far, Near > 2 ),
        \+ class_in(Head, [position, direction, portion]), \+ sense_has(Head, role(_))
    ).

likeness(Frame1, Frame2, Depth) :-
    sense(Frame1, sense(_, _, _, Class1, _)), sense(Frame2, sense(_, _, _, Class2, _)),
    class_likeness(Class1, Class2, Depth).

%!  list_members(+Members0, -Members, -Shared) is det.
%   Shared are the first member's modifiers that describe them all: 어제 산 사과와 배.
list_members(Members0, Members, Shared) :-
    length(Members0, Length),
    (   forall(member(Each, Members0), ( class_of(Each, season), \+ part(Each, _, _) ))
    ->  Features = [article=none, singular=true]
    ;   member(Plural, Members0), has(Plural, plural) -> Features = [listed=Length, among_plurals=true]
    ;   Features = [listed=Length]
    ),
    maplist(marked(Features), Members0, [First0|Others]),
    (   share_modifiers(First0, Others), take_parts(shareable(Others), First0, Shared, First1), Shared \== []
    ->  set(First1, [described=true], First)
    ;   First = First0, Shared = []
    ),
    Members = [First|Others].

marked(Features, Frame0, Frame) :- set(Frame0, Features, Frame).

share_modifiers(First, Others) :-
    has(First, kind, common), \+ part(First, count, _),
    forall(member(Other, Others), ( unmodified(Other), alike(First, Other) )).

unmodified(Frame) :- has(Frame, kind, common), \+ ( part(Frame, Role, _), Role \== compound ).

alike(Frame1, Frame2) :-
    class_in(Frame1, [abstract, event]), class_in(Frame2, [abstract, event]), !.
alike(Frame1, Frame2) :-
    member(Class, [agent, animal, plant, body, thing, place]), class_of(Frame1, Class), !,
    class_of(Frame2, Class).

shareable(_, Part) :-
    has(Part, role, adnominal), has(Part, gap), \+ is_adjective(Part), \+ sense_has(Part, copula),
    part(Part, Role, Inner), \+ has(Inner, type, gap), Role \== adverb, !.
shareable(Others, Part) :-
    has(Part, marker, modifier(concerning)), \+ ( member(Other, Others), part(Other, _, _) ).

%!  coordinated(+Members, +Phrases0, -Phrases, -Behind) is det.
%   Behind is the of-phrase that the members share: 책의 제목과 저자, "the title and author of the book".
coordinated([First|Others], [Leader0|Followers], Phrases, Behind) :-
    (   has(Leader0, restricted), \+ has(Leader0, described), \+ has(First, notes),
        part(First, genitive, _), \+ part(First, compound, _), share_modifiers(First, Others)
    ->  has(Leader0, after, Behind), set(Leader0, [after=[]], Leader)
    ;   Leader = Leader0, Behind = []
    ),
    agreed(Followers, Leader, Phrases).

% Each run of open members is settled by one choice, its leader's.
agreed([], Leader, [Leader]).
agreed([Next|Others], Leader0, [Leader|Phrases]) :-
    (   followers([Next|Others], Followers0, Rest), Followers0 \== [],
        led(Leader0, Followers0, Leader, Followers)
    ->  append(Followers, More, Phrases),
        ( Rest = [New|Later] -> agreed(Later, New, More) ; More = [] )
    ;   Leader = Leader0, agreed(Others, Next, Phrases)
    ).

followers([Phrase|Phrases], [Phrase|Followers], Rest) :-
    has(Phrase, number, open(_, [option(_-_, _, _, _)|_])), \+ has(Phrase, determined),
    \+ has(Phrase, definite), \+ has(Phrase, described), \+ has(Phrase, restricted), !,
    followers(Phrases, Followers, Rest).
followers(Rest, [], Rest).

led(Leader0, Followers0, Leader, Followers) :-
    \+ ( has(Leader0, after, After), flatten(After, [_|_]) ),
    (   has(Leader0, number, open(Choice, Options0))
    ->  maplist(joint_option(Leader0, Followers0), Options0, Options),
        set(Leader0, [number=open(Choice, Options)], Leader),
        maplist(tied(Leader0, Choice, Options), Followers0, Followers)
    ;   ( has(Leader0, possessed) ; has(Leader0, determined), has(Leader0, counted, plural) ),
        has(Leader0, number, Number), Leader = Leader0,
        maplist(settled(Leader0, none-Number), Followers0, Followers)
    ).

joint_option(Leader, Followers, option(Value, Own, Words, Number), option(Value, Cost, Words, Number)) :-
    foldl(add_following(Leader, Value), Followers, Own, Cost).

add_following(Leader, Value, Follower, Cost0, Cost) :-
    following(Leader, Value, Follower, Own, _, _), Cost is Cost0 + Own // 2.

tied(Leader, Choice, Leading, Follower0, Follower) :-
    findall(option(Value, Cost, Words, Number),
            ( member(option(Value, Cost, _, _), Leading),
              following(Leader, Value, Follower0, _, Words, Number) ),
            Options),
    set(Follower0, [number=open(Choice, Options)], Follower).

settled(Leader, Value, Follower0, Follower) :-
    following(Leader, Value, Follower0, _, Words, Number), value(Follower0, determiner, [], Own),
    set(Follower0, [determiner=[Words, Own], number=Number], Follower).

% The follower's cheapest reading after the leader's. "The" and a possessor are said only once.
following(Leader, Value, Follower, Cost, Words, Number) :-
    ( Value = Article-Led -> true ; Article = none, Led = plural ),
    (   ( has(Leader, possessed) ; \+ memberchk(Article, [a, none]) ) -> Definite = true ; Definite = false ),
    has(Follower, number, open(_, Options)),
    findall(Total-(Own-Its),
            ( member(option(Own-Its, Alone, _, _), Options),
              disagreement(Definite, Article-Led, Own-Its, Extra),
              Total is Alone + Extra ),
            Readings),
    keysort(Readings, [Cost-(Chosen-Number)|_]),
    (   ( Chosen == none ; Definite == true, memberchk(Chosen, [the, a]) ) -> Words = [] ; Words = [Chosen] ).

disagreement(Definite, Article-Led, Own-Number, Cost) :-
    ( Definite == false, Own == the -> Unlike = 200 ; Unlike = 0 ),
    (   ( Number == Led ; Own-Number == none-singular ) -> Cost = Unlike
    ;   Article-Led == none-singular, Definite == false -> Cost = Unlike
    ;   Cost is Unlike + 200
    ).
