namespace MsaTools.Text.Matching;

/// <summary>English given names whose familiar forms are not simply their first letters.</summary>
internal static class Nicknames
{
    private const string Table = """
        abigail abby gail; albert bert; alexander sandy sasha; alexandra sandra sasha; alfred fred; amanda mandy
        andrew andy drew; anne annie nancy; anthony tony; barbara babs; catherine cathy kate katie
        charles chuck charlie; christina tina; cynthia cindy; daniel danny; david dave; deborah debbie
        dorothy dot dolly; edgar eddie; edmund eddie ned; edwin eddie; franklin frankie
        edward ed eddie ted ned; eleanor ellie nell; elizabeth liz lizzie beth betty betsy; eugene gene
        francis frank; frederick freddie; gerald jerry; harold harry hal; henry hank harry; jacob jake
        james jim jimmy jamie; jennifer jenny; john jack johnny; joseph joe joey; judith judy
        katherine kathy kate katie; kathleen kathy; kenneth kenny; lawrence larry; leonard lenny
        margaret maggie meg peggy; mary molly polly; michael mike mick; nathaniel nate; nicholas nick
        patricia patty trish; patrick paddy; rebecca becky; richard dick rick ricky; robert bob bobby rob robbie
        ronald ronnie; sarah sally; stephen steve; susan sue susie; terence terry; theodore ted teddy
        thomas tom tommy; victoria vicky; virginia ginny; william bill billy will liam; zachary zack
        """;

    /// <summary>The familiar forms of each full name.</summary>
    private static readonly Dictionary<string, string[]> Forms = Table
        .Split([';', '\n'], StringSplitOptions.TrimEntries)
        .Select(row => row.Split(' '))
        .ToDictionary(names => names[0], names => names[1..]);

    private static readonly HashSet<string> Known = [.. Forms.Keys, .. Forms.Values.SelectMany(forms => forms)];

    public static bool IsGivenName(string word) => Known.Contains(word);

    public static bool AreOneName(string shorter, string longer) =>
        (Forms.TryGetValue(longer, out string[]? forms) && forms.Contains(shorter))
        || (Forms.TryGetValue(shorter, out forms) && forms.Contains(longer));
}
