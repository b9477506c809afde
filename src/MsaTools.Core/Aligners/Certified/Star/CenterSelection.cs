namespace MsaTools;

public enum CenterSelection
{
    Auto,
    Exact,
    Sampled,
}
