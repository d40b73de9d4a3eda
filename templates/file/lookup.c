//@use steps
$lookup_linkage int $lookup($parameters)
{
    //@use steps lookup
}
