:- encoding(utf8).
:- module(noun_phrase_rules, []).
/** <module> Noun phrases

The current node is a noun. Each rule takes the word before it as a modifier, or ends the phrase.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(noun_boundary, np,
     "A noun phrase reaches across neither a quotation mark nor a full stop.",
     example("그는 “학생이 왔다”고 말했다."),
     if([category(next, _),
         either([not(reaches(current, next)), [stop(next), not(inside_quotation(next, current))]])]),
     then([drop, attach])).

rule(counted_noun, np,
     "A number with a classifier counts the noun before it.",
     example("학생 세 명이 왔다."),
     if([light_quantity(current), childless(current), not(role(current, genitive)),
         category(next, noun), marker(next, none), not(topic(next)), not(focus(next, also)), not(comma(next)),
         not(time_adverbial(next)), not(kind(next, quantity))]),
     then([create(np, counted), attach(head)])).

rule(anchor_of_interval, np,
     "A length of time before or after counts from the clause in 기 or ㄴ 지 that precedes it.",
     example("떠나기 이틀 전에 그를 만났다."),
     if([either([class(current, time_unit), class(current, duration), class(current, day)]),
         either([[ending(next, nominal(activity)), marker(next, none),
                  either([marker(current, relation(before)), marker(current, locative(before))])],
                 [ending(next, link(since_time)),
                  either([marker(current, relation(after)), marker(current, relation(after_only)),
                          marker(current, locative(after))])]])]),
     then([create(clause, anchor), attach(head)])).

rule(time_before_noun, np,
     "A bare noun of time goes with the predicate, unless the noun after it is also one of time.",
     example("나는 지난해 책을 샀다."),
     if([time_adverbial(next), not(class(current, time)), can_leave(next, higher),
         not([kind(next, date), not(comma(next)), either([names_event(current), word(current, 수준)])]),
         not([kind(next, common), bare(next), not(comma(next)), kind(current, common),
              either([class(next, holiday), class(next, season), class(next, era)]),
              not(class(second, time)), not(category(second, determiner))])]),
     then([drop, attach])).

rule(pronoun_before_noun, np,
     "In speech a bare pronoun before a noun is the predicate's, though 우리 may mean \"our\".",
     example("나 학교에 가."),
     if([bare(next), kind(next, pronoun), not(comma(next)), can_leave(next, higher),
         not(word(current, 것)), not(word(next, 우리)), not(word(next, 저희)), not(word(next, 이들)),
         not(word(next, 자기)), not(sense_role_of(current, partitive)),
         not(sense_role_of(current, reflexive)), not(sense_role_of(current, emphatic)),
         not(kind(current, quantity)),
         not([sense_role_of(next, partitive), not(word(next, 모두)), not(word(next, 전부))])]),
     then([drop, attach])).

rule(floating_quantifier, np,
     "대부분 right after a topic says how many of the topic.",
     example("동물들은 대부분 밤에 잔다."),
     if([bare(next), word(next, 대부분), topic(second), can_leave(next, higher)]),
     then([drop, attach])).

rule(span_before_noun, np,
     "A length of time with 가까이 or 넘게 goes with the predicate.",
     example("그는 10년 가까이 교사로 일했다."),
     if([bare(next), kind(next, quantity), class(next, time_unit), hedged(next), can_leave(next, higher),
         class(current, human), not(case(current, 의))]),
     then([drop, attach])).

rule(person_not_property, np,
     "A person is joined to the person that a clause describes, and not to a property inside the clause.",
     example("노인이나 몸이 약한 사람은 조심해야 한다."),
     if([marker(next, conjunction(_)), class(next, human), case(current, 가), not(class(current, agent)),
         ending(parent, adnominal(_)), adjective(parent)]),
     then([drop, attach])).

rule(noun_before_times, np,
     "A thing named before a number of times is the predicate's.",
     example("이 옷 한번 입어 봐도 될까요?"),
     if([kind(current, quantity), word(current, 번), bare(current), childless(current), bare(next),
         class(next, thing), can_leave(next, higher)]),
     then([drop, attach])).

rule(times_before_noun, np,
     "A number of times or a length of time goes with the predicate.",
     example("그는 세 번 문을 열었다."),
     if([bare(next), kind(next, quantity), sense_role_of(next, adverb), can_leave(next, higher),
         not(class(current, time))]),
     then([drop, attach])).

rule(count_of_the_whole, np,
     "A numeral passes over a possessor that is a name.",
     example("한 일본의 신문이 보도했다."),
     if([role(current, genitive), kind(current, name), word(next, number), bare(next), light_quantity(next),
         not(inside_quotation(next, current))]),
     then([drop, attach])).

rule(owner_without_의, np,
     "People that a clause describes own the thing after them, and make no compound with it.",
     example("한국을 방문한 관광객 수가 늘었다."),
     if([bare(next), not(comma(next)), childless(current), kind(current, common), kind(next, common),
         ending(second, adnominal(_)), not(adjective(second)), not(copula(second)),
         either([word_in(current, of_many),
                 [class(next, human), either([class(current, body), class(current, family), plural(next)]),
                  not(class(current, human)), not(sense_role_of(current, partitive)),
                  not(sense_role_of(current, emphatic))]])]),
     then([create(np, genitive), attach(head)])).

rule(compound, np,
     "A bare noun before a noun makes a compound with it.",
     example("경제 정책이 바뀌었다."),
     if([bare(next), not(comma(next)), only_compounds(current),
         either([not(kind(current, pronoun)), sense_role_of(current, partitive),
                 sense_role_of(current, reflexive), sense_role_of(current, emphatic)]),
         either([not(kind(current, date)), class(next, time)])]),
     then([attach(compound)])).

rule(count_before_modifier, np,
     "A numeral may stand before the adjectives of the noun that it counts.",
     example("두 작은 나라가 싸웠다."),
     if([bare(next), not(comma(next)), light_quantity(next), word(next, number),
         either([filled(current, adnominal), filled(current, genitive)])]),
     then([attach(compound)])).

rule(outer_compound, np,
     "A bare name, or a place around another, may stand before a determiner of the noun that it modifies.",
     example("부시 전 대통령이 왔다."),
     if([bare(next), not(comma(next)), filled(current, determiner),
         either([kind(next, name), [word(next, 세계), class(current, place)]]),
         not(filled(current, adnominal)), not(filled(current, genitive))]),
     then([attach(compound)])).

rule(outer_occasion, np,
     "A bare noun of an occasion may stand before the determiner of another.",
     example("복귀 첫 경기에서 이겼다."),
     if([bare(next), not(comma(next)), kind(next, common), class(next, event), class(current, event),
         filled(current, determiner), not(filled(current, adnominal)), not(filled(current, genitive))]),
     then([attach(compound)])).

rule(determiner, np,
     "A determiner modifies the noun after it.",
     example("이 책은 비싸다."),
     if([category(next, determiner)]),
     then([create(advp, determiner), attach(head)])).

rule(adverb_of_noun, np,
     "An adverb of degree or focus may modify a quantity or an adjective in 적.",
     example("그는 오직 하나를 샀다."),
     if([category(next, adverb), not(comma(next)),
         either([[adverb_class(next, focus), either([kind(current, quantity), kind(current, date)])],
                 [word(next, 거의), filled(current, determiner)],
                 [word(next, 바로), either([filled(current, determiner), marker(current, relation(_))])],
                 [word_in(next, most), class(current, place)]])]),
     then([create(advp, adverb), attach(head)])).

rule(modifier_of_the_whole, np,
     "A modifier passes over a possessor that is a pronoun, a number or a place name, to the possessed.",
     example("어제 받은 나의 책이 없어졌다."),
     if([role(current, genitive), not(inside_quotation(next, current)),
         either([ending(next, adnominal(_)), ending(next, content(_)), marker(next, modifier(_)),
                 [case(next, 의), kind(current, quantity)]]),
         not([word(current, 명), childless(current), ending(next, adnominal(_)), not(class(parent, human))]),
         either([kind(current, pronoun), kind(current, quantity), kind(current, date), comma(next),
                 [kind(current, name), not(class(current, human)), not(copula(next))],
                 ending(next, content(_)), [class(current, rank), not(adjective(next))],
                 [word_in(current, adjective_like), either([not(adjective(next)), not(childless(current))])],
                 marker(next, modifier(concerning))])]),
     then([drop, attach])).

rule(apposition_of_the_whole, np,
     "In A인 B의 C, A describes the name C if it is more like C than like B.",
     example("경쟁자인 공화당의 매케인을 만났다."),
     if([role(current, genitive), ending(next, adnominal(_)), copula(next), kind(parent, name),
         likelier_conjunct(second, parent, current), not(inside_quotation(next, current))]),
     then([drop, attach])).

rule(modifier_of_the_event, np,
     "What takes place is an event, and not the person or the body that it is held with.",
     example("서울에서 열린 대통령과의 회담이 끝났다."),
     if([either([role(current, genitive), role(current, modifier)]), class(current, agent),
         class(parent, event),
         ending(next, adnominal(_)), class(next, occur), not(inside_quotation(next, current))]),
     then([drop, attach])).

rule(modifier_of_the_list, np,
     "A modifier set off by a comma, or one that describes several things, belongs to a whole list.",
     example("어제 받은, 사과와 배를 먹었다."),
     if([role(current, conjunct), ending(next, adnominal(_)),
         either([comma(next), [copula(next), either([plural(second), kind(third, quantity)])]]),
         not(inside_quotation(next, current))]),
     then([drop, attach])).

rule(genitive, np,
     "A phrase marked 의 modifies the noun after it.",
     example("친구의 책을 읽었다."),
     if([case(next, 의), phrase_type(next, Type)]),
     then([create(Type, genitive), attach(head)])).

rule(adnominal_clause, np,
     "A predicate with an adnominal ending heads a clause that modifies the noun.",
     example("내가 산 책은 비싸다."),
     if([either([ending(next, adnominal(_)), ending(next, content(_))])]),
     then([create(clause, adnominal), attach(head)])).

rule(postpositional_modifier, np,
     "A compound postposition in its adnominal form modifies the noun.",
     example("역사에 대한 책을 읽었다."),
     if([marker(next, modifier(_)), phrase_type(next, Type)]),
     then([create(Type, modifier), attach(head)])).

rule(locative_modifier, np,
     "A bare noun of place, such as 내 or 중, makes a modifier of the noun after it.",
     example("학생 중 한 명이 왔다."),
     if([marker(next, locative(Meaning)), not(comma(next)), phrase_type(next, Type),
         either([[memberchk(Meaning, [among]),
                  not([class(next, time), sense_role_of(current, adverb)]),
                  either([kind(current, quantity), sense_role_of(current, partitive),
                          filled(current, adnominal), kind(current, pronoun), not(class(next, event))])],
                 [memberchk(Meaning,
                            [within, between, for, by, per, near, around, on, under, inside, outside,
                             next_to, in_front_of, throughout]),
                  not(class(next, time)), not(class(next, time_unit))]])]),
     then([create(Type, modifier), attach(head)])).

rule(absolute_object, np,
     "In A를 B로, \"with A as B\", A is B's where the predicate has no room for it.",
     example("그는 이 일을 계기로 사업을 시작했다."),
     if([case(next, obj), case(current, 로), category(next, noun), childless(current),
         not(awaited(stack, next, object))]),
     then([create(np, absolute), attach(head)])).

rule(list_with_등, np,
     "A list that ends in 등 gives examples of the noun after it.",
     example("사과, 배 등 과일을 샀다."),
     if([marker(next, none), focus(next, and_others), not(topic(next)), not(focus(next, also)),
         phrase_type(next, Type), not(comma(next))]),
     then([create(Type, examples), attach(head)])).

rule(companion_not_conjunct, np,
     "와 is the predicate's where its frame has a slot for 와.",
     example("그는 친구와 문제를 논의했다."),
     if([either([marker(next, conjunction(and)), case(next, 와)]), governed_with(stack, current),
         not(case(current, 가)), not(topic(current)), not(case(current, 와)),
         either([class(next, agent), class(next, country), case(next, 와)]), not(class(current, agent))]),
     then([drop, attach])).

rule(standard_not_conjunct, np,
     "In A와 B가 비슷하다, A is the predicate's where B is a property and A is not.",
     example("이 행성은 지구와 크기가 비슷하다."),
     if([either([marker(next, conjunction(and)), case(next, 와)]), case(current, 가), childless(current),
         class(current, attribute), not(class(next, abstract)), governed_with(stack, current)]),
     then([drop, attach])).

rule(conjunct_before_pronoun, np,
     "The 그 of 그 주위 refers to the noun before it, and is not joined to it.",
     example("핵과 그 주위를 도는 전자가 있다."),
     if([marker(next, conjunction(_)), word(current, 그것), marker(current, relation(_))]),
     then([drop, attach])).

rule(companion_of_deed, np,
     "A person marked 와 is the companion in what is done to a thing, and is not joined to the thing.",
     example("나는 친구와 영화를 보았다."),
     if([marker(next, conjunction(and)), class(next, human), case(current, obj),
         not(filled(current, conjunct)), not(filled(current, genitive)),
         either([class(current, artwork), class(current, food), class(current, activity),
                 class(current, time), class(current, information), class(current, place)])]),
     then([drop, attach])).

rule(companion_of_idiom, np,
     "와 is the predicate's where the noun and the predicate make an idiom with a slot for 와.",
     example("이것은 저것과 관련이 없다."),
     if([either([marker(next, conjunction(and)), case(next, 와)]), case(current, 가),
         governed_with(stack, current), collocates(current, parent)]),
     then([drop, attach])).

rule(clause_not_conjunct, np,
     "A noun clause is joined to another noun clause, and not to a noun inside it.",
     example("책을 읽는 것과 글을 쓰는 것을 좋아한다."),
     if([ending(next, nominal(_)), ending(higher, nominal(_))]),
     then([drop, attach])).

rule(conjunct_of_the_whole, np,
     "In A와 B의 C, A is joined to C if it is more like C than like B.",
     example("책과 친구의 편지를 읽었다."),
     if([role(current, genitive), not(inside_quotation(next, current)),
         either([marker(next, conjunction(_)), [bare(next), comma(next)]]),
         likelier_conjunct(next, parent, current)]),
     then([drop, attach])).

rule(conjunct, np,
     "A phrase marked 와, 및 or 나 is joined to the noun after it.",
     example("사과와 배를 샀다."),
     if([either([marker(next, conjunction(_)),
                 [case(next, 와), not(focus(next, _)), not([class(next, agent), not(class(current, agent))]),
                  not([class(next, territory), not(class(current, place))])],
                 [either([case(next, 에서), case(next, 부터)]),
                  either([marker(current, locative(between)), marker(current, relation(between)),
                          marker(current, modifier(between))])]]),
         phrase_type(next, Type)]),
     then([create(Type, conjunct), attach(head)])).

rule(listed_noun, np,
     "A bare noun and a comma begin a list, unless the noun is one of time.",
     example("사과, 배, 포도를 샀다."),
     if([bare(next), comma(next), not(kind(current, pronoun)),
         either([in_list(current),
                 not([either([class(next, time), has_content(next)]),
                      not(class(current, time))])]),
         either([in_list(current),
                 not([class(next, human), kind(next, name), not(class(current, human))])])]),
     then([create(np, conjunct), attach(head)])).

rule(conjunction_word, np,
     "그리고 or 또는 may stand between the nouns of a list.",
     example("사과, 배, 그리고 포도를 샀다."),
     if([adverb_class(next, connective),
         either([word(next, 그리고), word(next, 또는), word(next, 혹은), word(next, 즉)]),
         category(second, noun), either([bare(second), marker(second, conjunction(_))])]),
     then([attach(conjunction), create(np, conjunct), attach(head)])).

recovery(quoted_fragment, np,
     "What is left inside a quotation that ends in a noun stays with it.",
     example("그는 '바다로 여행'을 읽었다."),
     if([inside_quotation(next, current), phrase_type(next, Type)]),
     then([create(Type, fragment), attach(head)])).

rule(end_of_noun_phrase, np,
     "Anything else ends the noun phrase.",
     example("나는 책을 읽었다."),
     if([]),
     then([drop, attach])).
