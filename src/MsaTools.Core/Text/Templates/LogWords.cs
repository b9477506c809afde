using MsaTools.Model.Tokens;

namespace MsaTools.Text.Templates;

/// <summary>The words, nearly all English, whose part in a log is known beforehand. None is one program's.</summary>
internal static class LogWords
{
    public static readonly WordSet Levels = new(
        """
        trace debug dbg verbose fine finer finest info information informational inf note notice warn warning wrn
        error err severe crit critical alert emerg emergency fatal ftl panic
        fehler warnung erreur avertissement advertencia errore avviso erro aviso fout waarschuwing
        """
    );

    /// <summary>Outcomes, states, negations and requests. A line with another of these says another thing.</summary>
    public static readonly WordSet States = new(
        """
        ok okay success successful successfully succeeded succeeds passed pass good done complete completed finished
        fail fails failed failure bad invalid valid illegal denied deny refused rejected reject accepted accept allow
        allowed blocked dropped drop timeout timedout aborted abort cancelled canceled crashed killed exception lost
        broken corrupt corrupted expired missing unable cannot unreachable unavailable unhealthy healthy degraded dead
        no not never without up down on off in out online offline active inactive enabled disabled enable disable
        start starts started starting stop stops stopped stopping begin end ending open opened close closed
        created deleted removed added updated changed modified queued skipped pending running ready idle busy full
        locked unlocked connected disconnected login logout logon logoff sent received installed
        """
    );

    /// <summary>Verbs that tell what was done, unless they follow a word as nouns do: Windows Update.</summary>
    public static readonly WordSet Actions = new("read write install remove purge upgrade create delete add update");

    /// <summary>Verbs whose subject is a name.</summary>
    public static readonly WordSet VerbsOfUsers = new("logged signed authenticated joined");

    /// <summary>Verbs that a state follows.</summary>
    public static readonly WordSet Copulas = new("is was are were been became now");

    /// <summary>Only in capitals are these the methods of HTTP.</summary>
    public static readonly WordSet Methods = new("get post put delete patch head options connect");

    /// <summary>Keys whose value says what happened.</summary>
    public static readonly WordSet MessageKeys = new(
        """
        level lvl loglevel log.level levelname severity priority @l msg message @m @mt log text event eventid event_id
        action op operation type status state result res outcome error err exception reason success ok health verdict
        """
    );

    /// <summary>Keys under which even a number names a kind of event.</summary>
    public static readonly WordSet KindKeys = new("level lvl loglevel severity priority eventid event_id eventcode");

    /// <summary>Words before a number that is 0 or a code of HTTP if all went well.</summary>
    private static readonly WordSet StatusKeys = new(
        "status statuscode status_code code exit exitcode exit_code rc result hr hresult errorcode error_code errno"
    );

    private static readonly string[] StatusEndings =
        "status statuscode status_code exitcode returncode return_code responsecode response_code".Split(' ');

    /// <summary>Words beside a count that is 0 if all went well.</summary>
    public static readonly WordSet Faults = new("error errors failed failure failures warnings unreachable");

    /// <summary>Keys under which a structured line has what others have in their header.</summary>
    public static readonly WordSet HeaderKeys = new(
        """
        time date ts timestamp @timestamp @t host hostname host.name _hostname computer machinename pid _pid tid thread
        processid threadid context
        """
    );

    /// <summary>Signs that stand for an outcome.</summary>
    public const string Verdicts = "✓✔✅√✗✘✖✕❌×⚠";

    /// <summary>Words that are nearly always followed by a name.</summary>
    public static readonly WordSet SureLabels = new("user username account host hostname computer");

    /// <summary>Words that are usually followed by a name.</summary>
    public static readonly WordSet NameLabels = new(
        """
        user username account login owner group member host hostname computer server client node machine workstation
        domain name named file folder directory share database table queue job task service unit package module
        container pod namespace project tenant customer printer device volume interface for by from
        """
    );

    /// <summary>Words that hold a sentence together, and are no part of a name.</summary>
    public static readonly WordSet FunctionWords = new(
        "a an the to of for by from with at as is are was were be has have had will and or but if than via into"
    );

    private static readonly WordSet IrregularParticiples = new("left found begun built gone held kept taken written");

    public static readonly WordSet Truths = new("true false");

    public static readonly WordSet Placeholders = new("null none nil unknown undefined");

    public static readonly WordSet Units = new(
        """
        b kb mb gb tb pb kib mib gib tib byte bytes kbps mbps gbps ns us µs ms s sec secs second seconds
        millisecond milliseconds min mins minute minutes h hr hrs hour hours day days am pm utc gmt
        """
    );

    /// <summary>Whether a word, or the last part of a compound such as SCREEN_OFF, is a level or a state.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool IsState(ReadOnlySpan<char> word)
    {
        const string Joints = "_.-";
        if (IsListed(word))
        {
            return true;
        }

        // After a dot, a capital starts the name of a class or a service.
        int last = word.LastIndexOfAny(Joints);
        return last > 0
            && (
                word.StartsWith("not-")
                || (EndsCompound(word[(last + 1)..]) && word[last..] is not ['.', <= 'Z', >= 'a', ..])
            );
    }

    public static bool IsLevelLetter(ReadOnlySpan<char> word) => word is ['V' or 'D' or 'I' or 'W' or 'E' or 'F'];

    /// <summary>A log that shortens its levels to a letter shortens their key too.</summary>
    public static bool IsKeyedLevel(ReadOnlySpan<char> key, ReadOnlySpan<char> value) =>
        key.Length <= 3 && IsLevelLetter(value);

    /// <summary>Whether it is listed, or a compound such as upstream_status.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsStatusKey(ReadOnlySpan<char> word) =>
        StatusKeys.Contains(word)
        || (word is [_, _, _, _, _, _, .., 's' or 'e' or 'S' or 'E'] && EndsInStatusKey(word));

    private static bool EndsInStatusKey(ReadOnlySpan<char> word)
    {
        foreach (string ending in StatusEndings)
        {
            if (word.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>Whether it has the look of a participle, as unlisted states have.</summary>
    public static bool IsParticiple(ReadOnlySpan<char> word) =>
        IrregularParticiples.Contains(word)
        || (word.Length > 4 && word.EndsWith("ed", StringComparison.OrdinalIgnoreCase))
        || (word.Length > 5 && word.EndsWith("ing", StringComparison.OrdinalIgnoreCase));

    private static bool EndsCompound(ReadOnlySpan<char> part) =>
        States.Contains(part) || part.Equals("error", StringComparison.OrdinalIgnoreCase);

    [MethodImpl(Jit.Inline)]
    private static bool IsListed(ReadOnlySpan<char> word) =>
        States.Contains(word) || Levels.Contains(word) || (Methods.Contains(word) && char.IsUpper(word[^1]));
}
