package org.jointdep.internal.judge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Knows the columns that survey tools add to an export. Names such as Status are common, so they
 * count only beside enough of the same tool's others, one of which is peculiar to it.
 */
public final class SurveyTools {
  /** Names are written in small letters without punctuation, which programs change. */
  private record Tool(int fewest, String peculiar, String common) {}

  private static final List<Tool> TOOLS =
      List.of(
          // Qualtrics
          new Tool(
              3,
              "responseid recordeddate durationinseconds distributionchannel userlanguage"
                  + " recipientlastname recipientfirstname recipientemail externalreference"
                  + " externaldatareference locationlatitude locationlongitude qrecaptchascore",
              "startdate enddate status ipaddress progress finished responsetype"),
          // SurveyMonkey
          new Tool(
              3,
              "respondentid collectorid customdata1",
              "startdate enddate datecreated datemodified ipaddress emailaddress firstname lastname"),
          // LimeSurvey
          new Tool(
              3,
              "submitdate datesubmitted lastpage startlanguage datelastaction refurl referrerurl",
              "id responseid seed token startdate datestarted datestamp ipaddr ipaddress"),
          // Microsoft Forms
          new Tool(4, "completiontime lastmodifiedtime", "id starttime email name"),
          // KoboToolbox and ODK
          new Tool(
              3,
              "submissiontime submissiondate validationstatus submittedby instanceid metainstanceid"
                  + " submitterid submittername attachmentspresent attachmentsexpected reviewstate",
              "start end today deviceid id uuid index version key formversion edits"),
          // Typeform
          new Tool(2, "startdateutc submitdateutc stagedateutc", "networkid responsetype tags"));

  private SurveyTools() {}

  /** The names, among those of a table, that belong to the tool that wrote it. */
  public static Set<String> ownColumns(List<String> names) {
    Set<String> own = new HashSet<>();
    List<String> bare = new ArrayList<>();
    boolean redcap = false;
    for (String name : names) {
      bare.add(" " + bare(name) + " ");
      redcap |= name.startsWith("redcap_");
    }
    for (Tool tool : TOOLS) {
      String peculiar = " " + tool.peculiar + " ";
      String all = peculiar + tool.common + " ";
      List<String> found = new ArrayList<>();
      boolean recognised = false;
      for (int j = 0; j < names.size(); j++) {
        if (all.contains(bare.get(j))) {
          found.add(names.get(j));
          recognised |= peculiar.contains(bare.get(j));
        }
      }
      if (recognised && found.size() >= tool.fewest) {
        own.addAll(found);
      }
    }
    for (int j = 0; redcap && j < names.size(); j++) {
      String name = names.get(j);
      if (name.startsWith("redcap_") || name.endsWith("_complete") || name.endsWith("_timestamp")) {
        own.add(name);
      }
    }
    return own;
  }

  /** Keeps only letters and digits, in small letters. */
  static String bare(String name) {
    StringBuilder bare = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        bare.append(Character.toLowerCase(c));
      }
    }
    return bare.toString();
  }
}
