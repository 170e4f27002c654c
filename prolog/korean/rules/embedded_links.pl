:- encoding(utf8).
:- module(embedded_link_rules, []).
/** <module> The clauses that an embedded clause leaves to a higher one

These rules are tried after embedded_phrases.pl's.
*/
:- use_module('../../wasp/notation').
:- use_module(conditions).

rule(leave_looser_clause, clause,
     "An adverbial clause lies only inside a clause that is at least as independent as itself.",
     example("비가 왔지만 새로 산 신을 신었다."),
     if([ending(next, link(_)), not(binds_tighter(next, current)), can_leave(next, higher),
         not([either([ending(current, quotation(_)), ending(current, content(_)),
                      ending(current, link(saying))]),
              not(has_subject(higher)), not(ending(next, link(saying))), speaker_waits(next)]),
         not([ending(current, quotation(_)), not(has_subject(higher)),
              either([earlier(next, topic), earlier(next, subject)]),
              either([class(higher, cognition),
                      [not(tensed(next)), either([adjective(next), copula(next)])]])]),
         not([ending(next, link(Link)), memberchk(Link, [and, or]), not(tensed(next)),
              either([ending(current, nominal(_)), ending(current, adnominal(_))]),
              either([copula(higher), adjective(higher)]), not(copula(next)), not(adjective(next)),
              not(earlier(next, topic))])]),
     then([drop, attach])).

rule(leave_clause_before_subject, clause,
     "A modifier with its own subject does not reach back to an adverbial clause.",
     example("책을 사러 어머니가 다니는 학교에 갔다."),
     if([ending(next, link(_)), can_leave(next, higher), ending(current, adnominal(_)), has_subject(current),
         either([not(earlier(next, subject)), subject_wanted(stack, next),
                 [ending(next, link(Link)), memberchk(Link, [purpose, means, after])]])]),
     then([drop, attach])).

rule(leave_deed_of_the_topic, clause,
     "An adverbial or noun clause with its own subject does not reach back to what the topic did.",
     example("그는 집에 가서 어머니가 올 때까지 기다렸다."),
     if([ending(next, link(Link)), memberchk(Link, [and, sequence, cause, and_then]), is_action(next),
         filled(current, subject), either([earlier(next, topic), comma(next), addresses(higher)]),
         not(earlier(next, subject)), can_leave(next, higher),
         either([ending(current, nominal(_)), subordinated(current, stack)]), not(has_subject(higher)),
         not(adjective(higher)), not(copula(higher)), not(is_passive(higher))]),
     then([drop, attach])).

rule(leave_clause_of_another_doer, clause,
     "A modifier of a thing does not reach over its own phrases to a first step or a cause.",
     example("그는 친구를 만나 전쟁으로 무너진 도시에 대해 이야기했다."),
     if([ending(next, link(Link)), memberchk(Link, [sequence, cause, and]), can_leave(next, higher),
         ending(current, adnominal(_)), not(copula(higher)),
         either([not(adjacent(next, current)), [word_in(next, existence), is_action(current)]]),
         not(class(parent, agent)), not(class(parent, animal)), not(has_content(parent)),
         not(word_in(parent, adverbial_head)), not(word_in(next, verb_of_means)),
         either([earlier(next, topic), earlier(next, subject), [is_deed(next), is_deed(higher)]]),
         either([not(Link = and), is_deed(next)])]),
     then([drop, attach])).

rule(leave_clause_with_subject, clause,
     "A modifier whose subject is its noun does not reach back to a clause that has another.",
     example("찬성하는 사람도 있고 반대하는 사람도 있다."),
     if([ending(next, link(and)), word_in(next, existence), ending(current, adnominal(_)),
         not(has_subject(current)), focus(second, also), focus(parent, also), can_leave(next, higher)]),
     then([drop, attach])).

rule(leave_reason_for_doubt, clause,
     "A cause before a quotation with its own subject is why it is hard, or possible, to say.",
     example("자료가 없어서 값이 올랐다고 말하기 어렵다."),
     if([ending(next, link(Link)), memberchk(Link, [cause, sequence, because]), ending(current, quotation(_)),
         has_subject(current), can_leave(next, higher), hedges_speech(higher)]),
     then([drop, attach])).

rule(leave_quotation, clause,
     "A quotation waits for a verb of saying or thinking.",
     example("그는 비가 온다고 밥을 먹으면서 말했다."),
     if([ending(next, quotation(_)), not(adjacent(next, current)), not(reports(current)),
         awaited(stack, next, report)]),
     then([drop, attach])).
